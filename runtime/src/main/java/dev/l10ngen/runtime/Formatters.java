package dev.l10ngen.runtime;

import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The writers of one locale. Each is made once, and shared by the texts that have its style. */
final class Formatters {
  static final char BARE = 'A';
  static final char NUMBER = 'N';
  static final char DATE = 'D';
  static final char ICU_NUMBER = 'I';

  final Locale locale;
  private final Map<String, NumberWriter> made = new ConcurrentHashMap<>();

  Formatters(Locale locale) {
    this.locale = locale;
  }

  /** Throws an {@code IllegalArgumentException} for a pattern that no compiler would write. */
  NumberWriter of(char kind, String pattern) {
    String name = kind + pattern;
    NumberWriter writer = made.get(name);
    if (writer == null) {
      writer = make(kind, pattern);
      made.put(name, writer);
    }
    return writer;
  }

  /** How a placeholder without a style shows a {@code Date}. */
  JdkDates usualDates() {
    return (JdkDates) of(DATE, "");
  }

  private NumberWriter make(char kind, String pattern) {
    if (kind == BARE) {
      return new JdkNumbers(NumberFormat.getInstance(locale));
    }
    if (kind == ICU_NUMBER) {
      return new IcuNumbers(locale, new Rounding(pattern));
    }
    if (kind == DATE && pattern.isEmpty()) {
      return new JdkDates(
          DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale));
    }
    // Only MessageFormat knows exactly which formatter a style stands for on this JDK.
    Format[] formats = new MessageFormat("{0," + pattern + "}", locale).getFormats();
    Format format = formats.length == 1 ? formats[0] : null;
    if (kind == DATE && format instanceof DateFormat) {
      return new JdkDates((DateFormat) format);
    }
    if (kind == NUMBER && format instanceof NumberFormat) {
      return new JdkNumbers(format);
    }
    throw new IllegalArgumentException(pattern);
  }
}
