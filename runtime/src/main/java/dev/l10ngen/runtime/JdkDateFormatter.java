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
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Formats dates and times with a JDK {@code DateFormat}. That class is not thread-safe, so each
 * call works on a copy, which is kept for reuse.
 */
@SuppressWarnings("JavaUtilDate") // DateFormat takes only Date.
final class JdkDateFormatter implements LocaleNumberFormatter {
  private final DateFormat prototype;
  private final AtomicReference<@Nullable FormatCopy> pooledCopy = new AtomicReference<>();

  /** A copy of the format and its calendar, used by one thread at a time. */
  private static final class FormatCopy {
    final DateFormat format;

    final Calendar calendar;

    FormatCopy(DateFormat prototype) {
      format = (DateFormat) prototype.clone();
      calendar = new GregorianCalendar(Locale.ROOT);
    }
  }

  JdkDateFormatter(DateFormat prototype) {
    this.prototype = prototype;
  }

  /** Formats a number as milliseconds since the epoch, as {@code MessageFormat} does. */
  @Override
  public String format(Number number) {
    return format(new Date(number.longValue()));
  }

  String format(Date date) {
    FormatCopy copy = acquireCopy();
    // The zone is read for each call, because it may differ for each request.
    copy.format.setTimeZone(CurrentTimeZone.get());
    String text = copy.format.format(date);
    pooledCopy.lazySet(copy);
    return text;
  }

  /**
   * Formats a {@code java.time} value in its own zone or offset. A local value keeps its fields
   * unchanged.
   */
  String format(TemporalAccessor value) {
    FormatCopy copy = acquireCopy();
    ZoneId valueZone = value.query(TemporalQueries.zone());
    TimeZone zone = valueZone == null ? CurrentTimeZone.get() : toTimeZone(valueZone);
    copy.calendar.setTimeZone(zone);
    Date date = toDate(value, copy.calendar);
    if (!value.isSupported(ChronoField.INSTANT_SECONDS) && wasMoved(value, copy.calendar)) {
      // The current zone skips this local time, so it is shown in a zone of the same name that
      // never changes its clocks.
      zone = new SimpleTimeZone(zone.getRawOffset(), zone.getID());
      copy.calendar.setTimeZone(zone);
      date = toDate(value, copy.calendar);
    }
    copy.format.setTimeZone(zone);
    String text = copy.format.format(date);
    pooledCopy.lazySet(copy);
    return text;
  }

  private static boolean wasMoved(TemporalAccessor value, Calendar calendar) {
    return calendar.get(Calendar.MINUTE) != getFieldOrDefault(value, ChronoField.MINUTE_OF_HOUR, 0)
        || calendar.get(Calendar.HOUR_OF_DAY)
            != getFieldOrDefault(value, ChronoField.HOUR_OF_DAY, 0)
        || calendar.get(Calendar.DAY_OF_MONTH)
            != getFieldOrDefault(value, ChronoField.DAY_OF_MONTH, 1);
  }

  // TimeZone would treat an id such as "UTC+02:00" as GMT, so such an id is reduced to its offset.
  private static TimeZone toTimeZone(ZoneId zone) {
    return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
  }

  private FormatCopy acquireCopy() {
    FormatCopy pooled = pooledCopy.getAndSet(null);
    return pooled != null ? pooled : new FormatCopy(prototype);
  }

  // A local value is converted field by field, because java.time and GregorianCalendar count the
  // days before 1582 differently.
  private static Date toDate(TemporalAccessor value, Calendar calendar) {
    int millis = getFieldOrDefault(value, ChronoField.MILLI_OF_SECOND, 0);
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      return new Date(value.getLong(ChronoField.INSTANT_SECONDS) * 1000 + millis);
    }
    calendar.clear();
    calendar.set(
        // The default is a leap year, so that a MonthDay can be 29 February.
        getFieldOrDefault(value, ChronoField.YEAR, 1972),
        getFieldOrDefault(value, ChronoField.MONTH_OF_YEAR, 1) - 1,
        getFieldOrDefault(value, ChronoField.DAY_OF_MONTH, 1),
        getFieldOrDefault(value, ChronoField.HOUR_OF_DAY, 0),
        getFieldOrDefault(value, ChronoField.MINUTE_OF_HOUR, 0),
        getFieldOrDefault(value, ChronoField.SECOND_OF_MINUTE, 0));
    return new Date(calendar.getTimeInMillis() + millis);
  }

  private static int getFieldOrDefault(
      TemporalAccessor value, ChronoField field, int defaultValue) {
    return value.isSupported(field) ? (int) value.getLong(field) : defaultValue;
  }
}
