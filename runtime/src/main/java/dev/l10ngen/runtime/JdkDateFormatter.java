package dev.l10ngen.runtime;

import java.text.DateFormat;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Writes dates and times with one of the JDK's formatters, which threads cannot share. */
@SuppressWarnings("JavaUtilDate") // MessageFormat's formatters take nothing else.
final class JdkDateFormatter implements LocaleNumberFormatter {
  private final DateFormat prototype;
  private final AtomicReference<@Nullable FormatCopy> pooledCopy = new AtomicReference<>();

  /** What one thread uses at a time. */
  private static final class FormatCopy {
    final DateFormat format;
    final TimeZone defaultZone;
    final Calendar calendar;

    FormatCopy(DateFormat original) {
      format = (DateFormat) original.clone();
      defaultZone = format.getTimeZone();
      calendar = new GregorianCalendar(defaultZone, Locale.ROOT);
    }
  }

  JdkDateFormatter(DateFormat original) {
    this.prototype = original;
  }

  /** A number counts milliseconds, as it does for MessageFormat. */
  @Override
  public String format(Number number) {
    return format(new Date(number.longValue()));
  }

  String format(Date date) {
    FormatCopy copy = acquireCopy();
    String text = copy.format.format(date);
    pooledCopy.lazySet(copy);
    return text;
  }

  /** A value with a zone or an offset is shown there, and a local one as it stands. */
  String format(TemporalAccessor value) {
    FormatCopy copy = acquireCopy();
    ZoneId own = value.query(TemporalQueries.zone());
    TimeZone zone = own == null ? copy.defaultZone : toTimeZone(own);
    copy.calendar.setTimeZone(zone);
    copy.format.setTimeZone(zone);
    String text = copy.format.format(toDate(value, copy.calendar));
    copy.format.setTimeZone(copy.defaultZone);
    pooledCopy.lazySet(copy);
    return text;
  }

  // TimeZone takes an id such as "UTC+02:00" for GMT.
  private static TimeZone toTimeZone(ZoneId zone) {
    return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
  }

  private FormatCopy acquireCopy() {
    FormatCopy taken = pooledCopy.getAndSet(null);
    return taken != null ? taken : new FormatCopy(prototype);
  }

  // By its fields, since the two calendars count the days before 1582 differently.
  private static Date toDate(TemporalAccessor value, Calendar calendar) {
    int millis = getFieldOrDefault(value, ChronoField.MILLI_OF_SECOND, 0);
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      return new Date(value.getLong(ChronoField.INSTANT_SECONDS) * 1000 + millis);
    }
    calendar.clear();
    calendar.set(
        // A leap year, for a month and day alone.
        getFieldOrDefault(value, ChronoField.YEAR, 1972),
        getFieldOrDefault(value, ChronoField.MONTH_OF_YEAR, 1) - 1,
        getFieldOrDefault(value, ChronoField.DAY_OF_MONTH, 1),
        getFieldOrDefault(value, ChronoField.HOUR_OF_DAY, 0),
        getFieldOrDefault(value, ChronoField.MINUTE_OF_HOUR, 0),
        getFieldOrDefault(value, ChronoField.SECOND_OF_MINUTE, 0));
    return new Date(calendar.getTimeInMillis() + millis);
  }

  private static int getFieldOrDefault(TemporalAccessor value, ChronoField field, int otherwise) {
    return value.isSupported(field) ? (int) value.getLong(field) : otherwise;
  }
}
