package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.TextSpan;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;

/**
 * Parses the number, date and time styles that the runtime passes on to the JDK's formatters, as in
 * {@code {0,number,#.##}} or {@code {0,date,short}}.
 */
final class JdkStyleParser {
  private static final List<String> NAMED_NUMBER_STYLES =
      List.of("", "integer", "currency", "percent");

  private JdkStyleParser() {}

  /** Validates and parses a style. {@code type} is {@code number}, {@code date} or {@code time}. */
  static MessagePatternStyle parse(
      String type, String style, TextSpan span, PatternParseContext context)
      throws InvalidInputException {
    String jdkFormat = style.isEmpty() ? type : type + "," + style;
    Object[] formats;
    try {
      formats = new MessageFormat("{0," + jdkFormat + "}", Locale.ROOT).getFormats();
    } catch (IllegalArgumentException e) {
      formats = new Object[0];
    }
    // Compact styles are rejected because only newer JDKs support them, and older ones would print
    // the style's name. No JDK supports ICU's "::" skeletons.
    if (formats.length != 1
        || normalizeKeyword(style).startsWith("compact_")
        || normalizeKeyword(style).startsWith("::")) {
      throw context.error(
          MessagePatternProblems.INVALID_STYLE, span.source(), span.start(), style, type);
    }
    context.checkLimit(InputLimit.WIDTH, style.length(), span.source(), span.start());
    MessagePatternStyle.NumberOptions numberOptions =
        formats[0] instanceof DecimalFormat decimalFormat
                && !NAMED_NUMBER_STYLES.contains(normalizeKeyword(style))
            ? new MessagePatternStyle.NumberOptions(
                0,
                decimalFormat.getMinimumFractionDigits(),
                decimalFormat.getMaximumFractionDigits())
            : MessagePatternStyle.NumberOptions.DEFAULT;
    return new MessagePatternStyle(
        type.equals("number") ? MessagePatternStyle.Kind.NUMBER : MessagePatternStyle.Kind.DATE,
        jdkFormat,
        numberOptions);
  }

  /** Returns a type or style name in the form in which the JDK and ICU compare it. */
  static String normalizeKeyword(String word) {
    return word.trim().toLowerCase(Locale.ROOT);
  }
}
