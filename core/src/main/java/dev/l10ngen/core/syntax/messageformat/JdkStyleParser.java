package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.TextSpan;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;

/** The styles of numbers, dates and times that the runtime leaves to the JDK's formatters. */
final class JdkStyleParser {
  private static final List<String> NAMED_NUMBER_STYLES =
      List.of("", "integer", "currency", "percent");

  private JdkStyleParser() {}

  /** {@code type} is {@code number}, {@code date} or {@code time}. */
  static MessagePatternStyle parse(
      String type, String style, TextSpan span, PatternParseContext reading)
      throws InvalidInputException {
    String detail = style.isEmpty() ? type : type + "," + style;
    Object[] formats;
    try {
      formats = new MessageFormat("{0," + detail + "}", Locale.ROOT).getFormats();
    } catch (IllegalArgumentException malformed) {
      formats = new Object[0];
    }
    // Newer JDKs know the compact styles, and older ones would show their names.
    if (formats.length != 1
        || normalizeKeyword(style).startsWith("compact_")
        || normalizeKeyword(style).startsWith("::")) {
      throw reading.error(
          MessagePatternProblems.INVALID_STYLE, span.source(), span.start(), style, type);
    }
    reading.checkLimit(InputLimit.WIDTH, style.length(), span.source(), span.start());
    MessagePatternStyle.NumberOptions digits =
        formats[0] instanceof DecimalFormat pattern
                && !NAMED_NUMBER_STYLES.contains(normalizeKeyword(style))
            ? new MessagePatternStyle.NumberOptions(
                0, pattern.getMinimumFractionDigits(), pattern.getMaximumFractionDigits())
            : MessagePatternStyle.NumberOptions.DEFAULT;
    return new MessagePatternStyle(
        type.equals("number") ? MessagePatternStyle.Kind.NUMBER : MessagePatternStyle.Kind.DATE,
        detail,
        digits);
  }

  /** A type or a style's name, as both syntaxes compare it. */
  static String normalizeKeyword(String word) {
    return word.trim().toLowerCase(Locale.ROOT);
  }
}
