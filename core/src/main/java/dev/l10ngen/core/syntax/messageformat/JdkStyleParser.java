package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.DateField;
import dev.l10ngen.core.model.TextSpan;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the number, date and time styles that the runtime passes on to the JDK's formatters, as in
 * {@code {0,number,#.##}} or {@code {0,date,short}}.
 */
final class JdkStyleParser {
  private static final List<String> NAMED_NUMBER_STYLES =
      List.of("", "integer", "currency", "percent");

  private static final List<String> NAMED_DATE_STYLES =
      List.of("", "short", "medium", "long", "full");
  private static final Pattern CURRENCY_SKELETON =
      Pattern.compile("\\s*+::\\s*+currency/([A-Za-z]{3})\\s*+");

  private JdkStyleParser() {}

  /** Validates and parses a style. {@code type} is {@code number}, {@code date} or {@code time}. */
  static MessagePatternStyle parse(
      String type, String style, TextSpan span, PatternParseContext context)
      throws InvalidInputException {
    Matcher skeleton = CURRENCY_SKELETON.matcher(style);
    if (type.equals("number") && skeleton.matches()) {
      return parseCurrency(skeleton.group(1).toUpperCase(Locale.ROOT), span, context);
    }
    String jdkFormat = style.isEmpty() ? type : type + "," + style;
    Object[] formats;
    try {
      formats = new MessageFormat("{0," + jdkFormat + "}", Locale.ROOT).getFormats();
    } catch (IllegalArgumentException e) {
      formats = new Object[0];
    }
    // Compact styles are rejected because only newer JDKs support them, and older ones would print
    // the style's name. No JDK supports ICU's other "::" skeletons.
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

  private static MessagePatternStyle parseCurrency(
      String code, TextSpan span, PatternParseContext context) throws InvalidInputException {
    try {
      return new MessagePatternStyle(
          MessagePatternStyle.Kind.CURRENCY,
          "number,::currency/" + Currency.getInstance(code),
          MessagePatternStyle.NumberOptions.DEFAULT);
    } catch (IllegalArgumentException e) {
      throw context.error(
          MessagePatternProblems.UNKNOWN_CURRENCY, span.source(), span.start(), code);
    }
  }

  /** Returns the fields that a named style or a {@code SimpleDateFormat} pattern shows. */
  static Set<DateField> dateFieldsOf(boolean isTime, String style) {
    if (NAMED_DATE_STYLES.contains(normalizeKeyword(style))) {
      boolean showsZone = List.of("long", "full").contains(normalizeKeyword(style));
      return !isTime
          ? DateField.DATE
          : showsZone ? Set.of(DateField.TIME, DateField.ZONE) : Set.of(DateField.TIME);
    }
    Set<DateField> fields = EnumSet.noneOf(DateField.class);
    for (char letter : style.replaceAll("'[^']*+'", "").toCharArray()) {
      switch (letter) {
        case 'G', 'y' -> fields.add(DateField.YEAR);
        case 'M', 'L' -> fields.add(DateField.MONTH);
        case 'd' -> fields.add(DateField.DAY);
        case 'Y', 'w', 'W', 'D', 'F', 'E', 'u' -> fields.addAll(DateField.DATE);
        case 'a', 'H', 'k', 'K', 'h', 'm', 's', 'S' -> fields.add(DateField.TIME);
        case 'z', 'Z', 'X' -> fields.add(DateField.ZONE);
        default -> {}
      }
    }
    return fields;
  }

  /** Returns a type or style name in the form in which the JDK and ICU compare it. */
  static String normalizeKeyword(String word) {
    return word.trim().toLowerCase(Locale.ROOT);
  }
}
