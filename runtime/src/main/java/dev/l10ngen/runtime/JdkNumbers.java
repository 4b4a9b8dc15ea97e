package dev.l10ngen.runtime;

import java.text.Format;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Writes numbers with one of the JDK's formatters, which threads cannot share. */
final class JdkNumbers implements NumberWriter {
  private final Format original;
  private final SmallNumbers small;

  // A thread takes it while it writes, and one that finds none makes a copy. Nobody waits.
  private final AtomicReference<@Nullable Format> spare = new AtomicReference<>();

  JdkNumbers(Format original) {
    this.original = original;
    small = new SmallNumbers(original.format(0), original.format(1234), original.format(123_456));
  }

  @Override
  public String write(Number number) {
    String text = small.write(number);
    return text != null ? text : formatted(number);
  }

  private String formatted(Number number) {
    Format taken = spare.getAndSet(null);
    Format format = taken != null ? taken : (Format) original.clone();
    String text = format.format(number);
    spare.lazySet(format);
    return text;
  }
}
