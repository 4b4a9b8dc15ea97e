package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Formattable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows an argument as {@code String.format} does, which is left all but the usual cases. */
final class StringFormatSlot implements TemplateSlot {
  private final int argumentIndex;
  private final String specifier;
  private final Locale locale;
  private final boolean isPlainString;
  private final boolean isFloatingPoint;
  private final boolean isDateTime;
  private final @Nullable FastIntegerFormatter fastIntegerFormatter;
  private final @Nullable FastDecimalFormatter fastDecimalFormatter;

  /** The specifier names no argument: {@code %,.2f}. */
  StringFormatSlot(int argument, String specifier, Locale locale) {
    this.argumentIndex = argument;
    this.specifier = specifier;
    this.locale = locale;
    isPlainString = specifier.equals("%s");
    int last = specifier.length() - 1;
    if (last < 1) {
      throw new IllegalArgumentException(specifier);
    }
    isDateTime = "tT".indexOf(specifier.charAt(last - 1)) >= 0;
    isFloatingPoint = !isDateTime && "eEfgGaA".indexOf(specifier.charAt(last)) >= 0;
    fastDecimalFormatter = FastDecimalFormatter.of(specifier, locale);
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
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    Object value = arguments[argumentIndex];
    String text = null;
    if (isPlainString && !(value instanceof Formattable)) {
      text = String.valueOf(value);
    } else if (fastIntegerFormatter != null) {
      text = fastIntegerFormatter.tryFormat(value);
    } else if (fastDecimalFormatter != null && value instanceof Double) {
      text = fastDecimalFormatter.tryFormat((Double) value);
    }
    return text != null ? text : formatWithJdk(value);
  }

  private String formatWithJdk(@Nullable Object value) {
    Object fitting = value;
    if (isFloatingPoint && (value instanceof Integer || value instanceof Long)) {
      fitting = BigDecimal.valueOf(((Number) value).longValue());
    } else if (isDateTime && value instanceof Instant) {
      fitting = ((Instant) value).atZone(ZoneId.systemDefault());
    }
    try {
      return String.format(locale, specifier, fitting);
    } catch (IllegalArgumentException unsuited) {
      // A translation may give a conversion to what the base text takes as any object.
      return String.valueOf(value);
    }
  }
}
