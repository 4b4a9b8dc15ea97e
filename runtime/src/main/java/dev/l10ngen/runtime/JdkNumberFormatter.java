package dev.l10ngen.runtime;

import java.text.Format;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Writes numbers with one of the JDK's formatters, which threads cannot share. */
final class JdkNumberFormatter implements LocaleNumberFormatter {
  private final Format prototype;
  private final FastIntegerFormatter fastIntegerFormatter;

  // A thread takes it while it writes, and one that finds none makes a copy. Nobody waits.
  private final AtomicReference<@Nullable Format> pooledCopy = new AtomicReference<>();

  JdkNumberFormatter(Format original) {
    this.prototype = original;
    fastIntegerFormatter =
        new FastIntegerFormatter(
            original.format(0), original.format(1234), original.format(123_456));
  }

  @Override
  public String format(Number number) {
    String text = fastIntegerFormatter.tryFormat(number);
    return text != null ? text : formatWithJdk(number);
  }

  private String formatWithJdk(Number number) {
    Format taken = pooledCopy.getAndSet(null);
    Format format = taken != null ? taken : (Format) prototype.clone();
    String text = format.format(number);
    pooledCopy.lazySet(format);
    return text;
  }
}
