package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Formats an argument of a message pattern, such as <code>{0}</code> or <code>{1,number}</code>.
 *
 * <p>If the style does not apply to the value, the value is formatted as if there were no style.
 * This is needed because a translation may add a style to an argument that has none in the base
 * text.
 */
final class MessageArgumentSlot implements TemplateSlot {
  private final int argumentIndex;
  private final FormatterCache formatters;

  // For a placeholder without a style, this stays null until a number is formatted, because the
  // JDK's locale data is slow to load. A race only looks it up twice, and its fields are final.
  private @Nullable LocaleNumberFormatter formatter;

  MessageArgumentSlot(int argumentIndex, char kind, String pattern, FormatterCache formatters) {
    this.argumentIndex = argumentIndex;
    this.formatters = formatters;
    formatter = kind == FormatterCache.UNSTYLED ? null : formatters.getOrCreate(kind, pattern);
  }

  @Override
  public int argumentIndex() {
    return argumentIndex;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    Object value = arguments[argumentIndex];
    if (value instanceof String) {
      return (String) value;
    }
    LocaleNumberFormatter cached = formatter;
    return value instanceof Number && cached != null
        ? cached.format((Number) value)
        : formatSlowPath(value);
  }

  private String formatSlowPath(@Nullable Object value) {
    LocaleNumberFormatter cached = formatter;
    if (value instanceof Number) {
      cached = formatters.getOrCreate(FormatterCache.UNSTYLED, "");
      formatter = cached;
      return cached.format((Number) value);
    }
    if (value instanceof Date) {
      return (cached instanceof JdkDateFormatter
              ? (JdkDateFormatter) cached
              : formatters.defaultDateFormatter())
          .format((Date) value);
    }
    if (value instanceof TemporalAccessor && cached instanceof JdkDateFormatter) {
      return ((JdkDateFormatter) cached).format((TemporalAccessor) value);
    }
    String text = value == null ? null : ArgumentTexts.toText(value, formatters);
    return text == null ? "null" : text;
  }
}
