package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Shows an argument of a message pattern. A value that its style does not suit is shown as it would
 * be without one, since a translation may give a style to what the base text leaves open.
 */
final class Argument implements Slot {
  private final int argument;
  private final Formatters formatters;

  // Null until a placeholder without a style meets a number, since the JDK's locale data is slow to
  // load. A race only finds it twice: its fields are final.
  private @Nullable NumberWriter writer;

  Argument(int argument, char kind, String pattern, Formatters formatters) {
    this.argument = argument;
    this.formatters = formatters;
    writer = kind == Formatters.BARE ? null : formatters.of(kind, pattern);
  }

  @Override
  public int argument() {
    return argument;
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    Object value = arguments[argument];
    if (value instanceof String) {
      return (String) value;
    }
    NumberWriter known = writer;
    return value instanceof Number && known != null ? known.write((Number) value) : rarer(value);
  }

  private String rarer(@Nullable Object value) {
    NumberWriter known = writer;
    if (value instanceof Number) {
      known = formatters.of(Formatters.BARE, "");
      writer = known;
      return known.write((Number) value);
    }
    if (value instanceof Date) {
      return (known instanceof JdkDates ? (JdkDates) known : formatters.usualDates())
          .write((Date) value);
    }
    if (value instanceof TemporalAccessor && known instanceof JdkDates) {
      return ((JdkDates) known).write((TemporalAccessor) value);
    }
    String text = String.valueOf(value);
    return text == null ? "null" : text;
  }
}
