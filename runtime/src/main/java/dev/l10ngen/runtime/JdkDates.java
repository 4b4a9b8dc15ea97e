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
final class JdkDates implements NumberWriter {
  private final DateFormat original;
  private final AtomicReference<@Nullable Copy> spare = new AtomicReference<>();

  /** What one thread uses at a time. */
  private static final class Copy {
    final DateFormat format;
    final TimeZone home;
    final Calendar calendar;

    Copy(DateFormat original) {
      format = (DateFormat) original.clone();
      home = format.getTimeZone();
      calendar = new GregorianCalendar(home, Locale.ROOT);
    }
  }

  JdkDates(DateFormat original) {
    this.original = original;
  }

  /** A number counts milliseconds, as it does for MessageFormat. */
  @Override
  public String write(Number number) {
    return write(new Date(number.longValue()));
  }

  String write(Date date) {
    Copy copy = take();
    String text = copy.format.format(date);
    spare.lazySet(copy);
    return text;
  }

  /** A value with a zone or an offset is shown there, and a local one as it stands. */
  String write(TemporalAccessor value) {
    Copy copy = take();
    ZoneId own = value.query(TemporalQueries.zone());
    TimeZone zone = own == null ? copy.home : timeZone(own);
    copy.calendar.setTimeZone(zone);
    copy.format.setTimeZone(zone);
    String text = copy.format.format(dateOf(value, copy.calendar));
    copy.format.setTimeZone(copy.home);
    spare.lazySet(copy);
    return text;
  }

  // TimeZone takes an id such as "UTC+02:00" for GMT.
  private static TimeZone timeZone(ZoneId zone) {
    return TimeZone.getTimeZone(zone.getId().startsWith("UT") ? zone.normalized() : zone);
  }

  private Copy take() {
    Copy taken = spare.getAndSet(null);
    return taken != null ? taken : new Copy(original);
  }

  // By its fields, since the two calendars count the days before 1582 differently.
  private static Date dateOf(TemporalAccessor value, Calendar calendar) {
    int millis = field(value, ChronoField.MILLI_OF_SECOND, 0);
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      return new Date(value.getLong(ChronoField.INSTANT_SECONDS) * 1000 + millis);
    }
    calendar.clear();
    calendar.set(
        // A leap year, for a month and day alone.
        field(value, ChronoField.YEAR, 1972),
        field(value, ChronoField.MONTH_OF_YEAR, 1) - 1,
        field(value, ChronoField.DAY_OF_MONTH, 1),
        field(value, ChronoField.HOUR_OF_DAY, 0),
        field(value, ChronoField.MINUTE_OF_HOUR, 0),
        field(value, ChronoField.SECOND_OF_MINUTE, 0));
    return new Date(calendar.getTimeInMillis() + millis);
  }

  private static int field(TemporalAccessor value, ChronoField field, int otherwise) {
    return value.isSupported(field) ? (int) value.getLong(field) : otherwise;
  }
}
