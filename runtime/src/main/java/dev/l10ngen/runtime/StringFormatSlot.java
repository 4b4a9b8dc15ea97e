package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Calendar;
import java.util.Date;
import java.util.Formattable;
import org.jspecify.annotations.Nullable;

/**
 * Formats an argument as {@code String.format} does. The most common specifiers have fast paths,
 * and all others are delegated to {@code String.format}.
 */
final class StringFormatSlot implements TemplateSlot {
  private final int argumentIndex;
  private final String specifier;
  private final FormatterCache formatters;
  private final boolean isPlainString;
  private final boolean isFloatingPoint;
  private final boolean isDateTime;
  private final @Nullable FastIntegerFormatter fastIntegerFormatter;
  private final @Nullable FastDecimalFormatter fastDecimalFormatter;

  /** Creates a slot for a specifier without an argument index, such as {@code %,.2f}. */
  StringFormatSlot(int argumentIndex, String specifier, FormatterCache formatters) {
    this.argumentIndex = argumentIndex;
    this.specifier = specifier;
    this.formatters = formatters;
    isPlainString = specifier.equals("%s");
    int lastIndex = specifier.length() - 1;
    if (lastIndex < 1) {
      throw new IllegalArgumentException(specifier);
    }
    isDateTime = "tT".indexOf(specifier.charAt(lastIndex - 1)) >= 0;
    isFloatingPoint = !isDateTime && "eEfgGaA".indexOf(specifier.charAt(lastIndex)) >= 0;
    fastDecimalFormatter = FastDecimalFormatter.of(specifier, formatters.locale);
    fastIntegerFormatter =
        specifier.equals("%d") || specifier.equals("%,d")
            ? new FastIntegerFormatter(
                formatWithJdk(0), formatWithJdk(1234), formatWithJdk(123_456))
            : null;
  }

  @Override
  public int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    Object value = arguments[argumentIndex];
    if (isPlainString && value instanceof String) {
      return (String) value;
    }
    String text = null;
    if (value != null && !(value instanceof Number) && ArgumentTexts.isLocalized(value)) {
      text = formatWithJdk(ArgumentTexts.toText(value, formatters));
    } else if (isPlainString && !(value instanceof Formattable)) {
      text = String.valueOf(value);
    } else if (fastIntegerFormatter != null) {
      text = fastIntegerFormatter.tryFormat(value);
    } else if (fastDecimalFormatter != null && value instanceof Double) {
      text = fastDecimalFormatter.tryFormat((Double) value);
    }
    return text != null ? text : formatWithJdk(value);
  }

  private String formatWithJdk(@Nullable Object value) {
    if (DecimalDigits.isTooLongToShow(value)) {
      return String.valueOf(value);
    }
    Object converted = value;
    if (isFloatingPoint && value instanceof BigInteger) {
      converted = new BigDecimal((BigInteger) value);
    } else if (isFloatingPoint && value != null && DecimalDigits.isPrimitiveInteger(value)) {
      converted = BigDecimal.valueOf(((Number) value).longValue());
    } else if (isDateTime && value instanceof Instant) {
      converted = ((Instant) value).atZone(CurrentTimeZone.get().toZoneId());
    } else if (isDateTime && (value instanceof Date || value instanceof Long)) {
      converted = toCalendar(value);
    }
    try {
      return String.format(formatters.locale, specifier, converted);
    } catch (IllegalArgumentException wrongType) {
      // A translation may apply a conversion such as %d where the base text accepts any object.
      return String.valueOf(value);
    }
  }

  /** Creates the calendar that {@code String.format} would, but in the current time zone. */
  @SuppressWarnings("JavaUtilDate") // Callers may pass a Date.
  private Calendar toCalendar(Object dateOrMillis) {
    Calendar calendar = Calendar.getInstance(CurrentTimeZone.get(), formatters.locale);
    calendar.setTimeInMillis(
        dateOrMillis instanceof Date ? ((Date) dateOrMillis).getTime() : (Long) dateOrMillis);
    return calendar;
  }
}
