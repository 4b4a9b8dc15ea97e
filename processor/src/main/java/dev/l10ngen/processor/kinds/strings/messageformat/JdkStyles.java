package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Span;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;

/** The styles of numbers, dates and times that the runtime leaves to the JDK's formatters. */
final class JdkStyles {
  private static final List<String> NAMED_NUMBERS = List.of("", "integer", "currency", "percent");

  private JdkStyles() {}

  /** {@code type} is {@code number}, {@code date} or {@code time}. */
  static PatternStyle of(String type, String style, Span span, PatternReading reading)
      throws Refusal {
    String detail = style.isEmpty() ? type : type + "," + style;
    Object[] formats;
    try {
      formats = new MessageFormat("{0," + detail + "}", Locale.ROOT).getFormats();
    } catch (IllegalArgumentException malformed) {
      formats = new Object[0];
    }
    // Newer JDKs know the compact styles, and older ones would show their names.
    if (formats.length != 1
        || folded(style).startsWith("compact_")
        || folded(style).startsWith("::")) {
      throw reading.refusal(PatternProblems.BAD_STYLE, span.quote(), span.start(), style, type);
    }
    reading.within(Limit.WIDTH, style.length(), span.quote(), span.start());
    PatternStyle.Digits digits =
        formats[0] instanceof DecimalFormat pattern && !NAMED_NUMBERS.contains(folded(style))
            ? new PatternStyle.Digits(
                0, pattern.getMinimumFractionDigits(), pattern.getMaximumFractionDigits())
            : PatternStyle.Digits.USUAL;
    return new PatternStyle(
        type.equals("number") ? PatternStyle.Kind.NUMBER : PatternStyle.Kind.DATE, detail, digits);
  }

  /** A type or a style's name, as both syntaxes compare it. */
  static String folded(String word) {
    return word.trim().toLowerCase(Locale.ROOT);
  }
}
