package dev.l10ngen.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Represents an argument that a framework did not pass. It is formatted as <code>{1}</code>, for
 * example, as in {@code MessageFormat}.
 */
final class MissingArgumentMarker {
  private final int argumentIndex;

  MissingArgumentMarker(int argumentIndex) {
    this.argumentIndex = argumentIndex;
  }

  @Override
  public String toString() {
    return "{" + argumentIndex + "}";
  }

  /** Returns the arguments, with a marker for each of the first {@code count} that is missing. */
  static @Nullable Object[] pad(@Nullable Object[] arguments, int count) {
    if (arguments.length >= count) {
      return arguments;
    }
    @Nullable Object[] padded = Arrays.copyOf(arguments, count, Object[].class);
    for (int i = arguments.length; i < count; i++) {
      padded[i] = new MissingArgumentMarker(i);
    }
    return padded;
  }
}
