package dev.l10ngen.runtime;

import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The writers of one locale. Each is made once, and shared by the texts that have its style. */
final class FormatterCache {
  static final char UNSTYLED = 'A';
  static final char NUMBER = 'N';
  static final char DATE = 'D';
  static final char ICU_NUMBER = 'I';

  final Locale locale;
  private final Map<String, LocaleNumberFormatter> formattersByStyle = new ConcurrentHashMap<>();

  FormatterCache(Locale locale) {
    this.locale = locale;
  }

  /** Throws an {@code IllegalArgumentException} for a pattern that no compiler would write. */
  LocaleNumberFormatter getOrCreate(char kind, String pattern) {
    String name = kind + pattern;
    LocaleNumberFormatter writer = formattersByStyle.get(name);
    if (writer == null) {
      writer = create(kind, pattern);
      formattersByStyle.put(name, writer);
    }
    return writer;
  }

  /** How a placeholder without a style shows a {@code Date}. */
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
    if (kind == DATE && pattern.isEmpty()) {
      return new JdkDateFormatter(
          DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale));
    }
    // Only MessageFormat knows exactly which formatter a style stands for on this JDK.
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
