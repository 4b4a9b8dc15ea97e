package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Writes a text as one format string that Foundation reads as we do. */
public final class FormatWriter {
  /** The syntax of the texts that {@link FormatParser} makes. */
  public static final Syntax PRINTF =
      new Syntax() {
        @Override
        public String write(Text text) {
          return FormatWriter.write(text);
        }

        @Override
        public String pluralCaveat() {
          return " But Swift and Objective-C can crash on it, unless they are generated from all locales: by the annotation, or with the option allLocales.";
        }

        @Override
        public String numbered(Segment.Placeholder placeholder, int argument) {
          return "%" + argument + "$" + placeholder.span().text().substring(1).strip();
        }
      };

  private FormatWriter() {}

  /** A plural gives its {@code other} variant. Positions are written only where they are needed. */
  public static String write(Text text) {
    List<Segment> segments = new ArrayList<>();
    flatten(text, segments);
    boolean positional = !isSequential(segments);
    StringBuilder format = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Segment.Fixed fixed) {
        format.append(fixed.text().replace("%", "%%"));
      } else if (segment instanceof Segment.Placeholder placeholder) {
        append(placeholder, positional, format);
      }
    }
    return format.toString();
  }

  private static void flatten(Text text, List<Segment> segments) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        flatten(plural.other(), segments);
      } else {
        segments.add(segment);
      }
    }
  }

  private static boolean isSequential(List<Segment> segments) {
    int expected = 1;
    for (Segment segment : segments) {
      if (segment instanceof Segment.Placeholder placeholder
          && (placeholder.argument() != expected++
              || placeholder.numbered()
              || placeholder.span().text().contains("*"))) {
        return false;
      }
    }
    return true;
  }

  private static void append(
      Segment.Placeholder placeholder, boolean positional, StringBuilder format) {
    Specifier specifier = Specifier.of(placeholder.style());
    format.append('%').append(positional ? placeholder.argument() + "$" : "");
    specifier.flags().stream().sorted().forEach(flag -> format.append(flag.symbol()));
    format.append(amount("", specifier.width())).append(amount(".", specifier.precision()));
    format.append(specifier.wide() && specifier.type().isWholeNumber() ? "ll" : "");
    format.append(specifier.conversion().letter());
  }

  private static String amount(String prefix, Amount amount) {
    if (amount instanceof Amount.Fixed fixed) {
      return prefix + fixed.value();
    }
    return amount instanceof Amount.FromArgument star ? prefix + "*" + star.argument() + "$" : "";
  }
}
