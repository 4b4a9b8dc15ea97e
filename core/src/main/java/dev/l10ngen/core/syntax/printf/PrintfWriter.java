package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Writes a text as one format string that Foundation reads as we do. */
public final class PrintfWriter {
  /** The syntax of the texts that {@link PrintfParser} makes. */
  public static final MessageSyntax SYNTAX =
      new MessageSyntax() {
        @Override
        public String write(Text text) {
          return PrintfWriter.write(text);
        }

        @Override
        public String pluralFallbackNote() {
          return " But Swift and Objective-C can crash on it, unless they are generated from all locales: by the annotation, or with the option allLocales.";
        }

        @Override
        public String writeNumbered(Segment.Placeholder placeholder, int argument) {
          return "%" + argument + "$" + placeholder.span().text().substring(1).strip();
        }
      };

  private PrintfWriter() {}

  /** A plural gives its {@code other} variant. Positions are written only where they are needed. */
  public static String write(Text text) {
    List<Segment> segments = new ArrayList<>();
    flatten(text, segments);
    boolean positional = !isSequential(segments);
    StringBuilder format = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Segment.FixedText fixed) {
        format.append(fixed.text().replace("%", "%%"));
      } else if (segment instanceof Segment.Placeholder placeholder) {
        appendPlaceholder(placeholder, positional, format);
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

  private static void appendPlaceholder(
      Segment.Placeholder placeholder, boolean positional, StringBuilder format) {
    PrintfSpecifier specifier = PrintfSpecifier.of(placeholder.style());
    format.append('%').append(positional ? placeholder.argument() + "$" : "");
    specifier.flags().stream().sorted().forEach(flag -> format.append(flag.symbol()));
    format
        .append(formatWidthOrPrecision("", specifier.width()))
        .append(formatWidthOrPrecision(".", specifier.precision()));
    format.append(specifier.hasLongModifier() && specifier.type().isWholeNumber() ? "ll" : "");
    format.append(specifier.conversion().letter());
  }

  private static String formatWidthOrPrecision(String prefix, WidthOrPrecision amount) {
    if (amount instanceof WidthOrPrecision.Fixed fixed) {
      return prefix + fixed.value();
    }
    return amount instanceof WidthOrPrecision.FromArgument star
        ? prefix + "*" + star.argument() + "$"
        : "";
  }
}
