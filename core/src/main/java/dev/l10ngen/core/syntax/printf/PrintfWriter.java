package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a {@link Text} as one format string that Foundation interprets the same way as L10nGen.
 */
public final class PrintfWriter {
  /** The syntax of the texts that {@link PrintfParser} creates. */
  public static final MessageSyntax SYNTAX =
      new MessageSyntax() {
        @Override
        public String write(Text text) {
          return PrintfWriter.write(text);
        }

        @Override
        public boolean needsExactTypes() {
          return true;
        }

        @Override
        public String pluralFallbackNote() {
          return " However, Swift and Objective-C code can crash on it unless the code is generated from all locales, either by the annotation or with the allLocales option.";
        }

        @Override
        public String writeNumbered(Segment.Placeholder placeholder, int argument) {
          return "%" + argument + "$" + placeholder.span().text().substring(1).strip();
        }
      };

  private PrintfWriter() {}

  /**
   * Returns the format string for {@code text}, with the {@code other} variant of each plural.
   * Positions are written only if the text needs or already has them.
   */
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

  private static String formatWidthOrPrecision(String prefix, WidthOrPrecision size) {
    if (size instanceof WidthOrPrecision.Fixed fixed) {
      return prefix + fixed.value();
    }
    return size instanceof WidthOrPrecision.FromArgument star
        ? prefix + "*" + star.argument() + "$"
        : "";
  }
}
