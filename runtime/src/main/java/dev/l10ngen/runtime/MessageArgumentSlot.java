package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Shows an argument of a message pattern. A value that its style does not suit is shown as it would
 * be without one, since a translation may give a style to what the base text leaves open.
 */
final class MessageArgumentSlot implements TemplateSlot {
  private final int argumentIndex;
  private final FormatterCache formatters;

  // Null until a placeholder without a style meets a number, since the JDK's locale data is slow to
  // load. A race only finds it twice: its fields are final.
  private @Nullable LocaleNumberFormatter writer;

  MessageArgumentSlot(int argument, char kind, String pattern, FormatterCache formatters) {
    this.argumentIndex = argument;
    this.formatters = formatters;
    writer = kind == FormatterCache.UNSTYLED ? null : formatters.getOrCreate(kind, pattern);
  }

  @Override
  public int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    Object value = arguments[argumentIndex];
    if (value instanceof String) {
      return (String) value;
    }
    LocaleNumberFormatter known = writer;
    return value instanceof Number && known != null
        ? known.format((Number) value)
        : formatSlowPath(value);
  }

  private String formatSlowPath(@Nullable Object value) {
    LocaleNumberFormatter known = writer;
    if (value instanceof Number) {
      known = formatters.getOrCreate(FormatterCache.UNSTYLED, "");
      writer = known;
      return known.format((Number) value);
    }
    if (value instanceof Date) {
      return (known instanceof JdkDateFormatter
              ? (JdkDateFormatter) known
              : formatters.defaultDateFormatter())
          .format((Date) value);
    }
    if (value instanceof TemporalAccessor && known instanceof JdkDateFormatter) {
      return ((JdkDateFormatter) known).format((TemporalAccessor) value);
    }
    String text = String.valueOf(value);
    return text == null ? "null" : text;
  }
}
