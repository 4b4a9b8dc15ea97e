package dev.l10ngen.runtime;

import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Caches the number and date formatters of one locale. Each formatter is created on first use, and
 * shared by all placeholders that have the same style.
 */
final class FormatterCache {
  static final char UNSTYLED = 'A';
  static final char NUMBER = 'N';
  static final char DATE = 'D';
  static final char ICU_NUMBER = 'I';
  static final char CURRENCY = 'M';

  final Locale locale;
  private final Map<String, LocaleNumberFormatter> formattersByStyle = new ConcurrentHashMap<>();

  FormatterCache(Locale locale) {
    this.locale = locale;
  }

  /**
   * Returns the formatter for a slot kind and a pattern, such as {@link #NUMBER} and {@code
   * number,#.0}.
   *
   * @throws IllegalArgumentException if the pattern is invalid, which a compiled one never is
   */
  LocaleNumberFormatter getOrCreate(char kind, String pattern) {
    String cacheKey = kind + pattern;
    LocaleNumberFormatter formatter = formattersByStyle.get(cacheKey);
    if (formatter == null) {
      formatter = create(kind, pattern);
      formattersByStyle.put(cacheKey, formatter);
    }
    return formatter;
  }

  /** Returns the formatter for a {@code Date} in a placeholder without a style. */
  JdkDateFormatter defaultDateFormatter() {
    return (JdkDateFormatter) getOrCreate(DATE, "");
  }

  private LocaleNumberFormatter create(char kind, String pattern) {
    if (kind == UNSTYLED) {
      return new JdkNumberFormatter(NumberFormat.getInstance(locale));
    }
    if (kind == ICU_NUMBER) {
      return new IcuNumberFormatter(locale, new IcuRounding(pattern));
    }
    if (kind == CURRENCY) {
      return new JdkNumberFormatter(CurrencyFormats.create(locale, Currency.getInstance(pattern)));
    }
    if (kind == DATE && pattern.isEmpty()) {
      return new JdkDateFormatter(
          DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale));
    }
    // Only MessageFormat knows exactly which formatter a style selects on this JDK.
    Format[] formats = new MessageFormat("{0," + pattern + "}", locale).getFormats();
    Format format = formats.length == 1 ? formats[0] : null;
    if (kind == DATE && format instanceof DateFormat) {
      return new JdkDateFormatter((DateFormat) format);
    }
    if (kind == NUMBER && format instanceof NumberFormat) {
      return new JdkNumberFormatter(format);
    }
    throw new IllegalArgumentException(pattern);
  }
}
