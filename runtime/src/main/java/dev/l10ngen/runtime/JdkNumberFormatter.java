package dev.l10ngen.runtime;

import java.text.Format;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Formats numbers with a JDK {@code NumberFormat}. That class is not thread-safe, so each call
 * works on a copy, which is kept for reuse.
 */
final class JdkNumberFormatter implements LocaleNumberFormatter {
  private final Format prototype;
  private final FastIntegerFormatter fastIntegerFormatter;

  // A thread removes this copy while it formats. A thread that finds none clones the prototype, so
  // no thread ever waits.
  private final AtomicReference<@Nullable Format> pooledCopy = new AtomicReference<>();

  JdkNumberFormatter(Format prototype) {
    this.prototype = prototype;
    fastIntegerFormatter =
        new FastIntegerFormatter(
            prototype.format(0), prototype.format(1234), prototype.format(123_456));
  }

  @Override
  public String format(Number number) {
    String text = fastIntegerFormatter.tryFormat(number);
    return text != null ? text : formatWithJdk(number);
  }

  private String formatWithJdk(Number number) {
    if (DecimalDigits.isTooLongToShow(number)) {
      return number.toString();
    }
    Format pooled = pooledCopy.getAndSet(null);
    Format format = pooled != null ? pooled : (Format) prototype.clone();
    String text = format.format(number);
    pooledCopy.lazySet(format);
    return text;
  }
}
