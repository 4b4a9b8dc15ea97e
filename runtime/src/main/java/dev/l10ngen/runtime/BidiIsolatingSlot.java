package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a text argument in Unicode bidirectional isolates (U+2068 and U+2069), so that its writing
 * direction does not affect the surrounding text.
 */
final class BidiIsolatingSlot implements TemplateSlot {
  private final TemplateSlot delegate;
  private final boolean alwaysIsolate;

  /**
   * Creates a slot that isolates the output of {@code delegate}.
   *
   * @param alwaysIsolate true if the surrounding text runs from right to left; otherwise only an
   *     argument that contains right-to-left characters is isolated
   */
  BidiIsolatingSlot(TemplateSlot delegate, boolean alwaysIsolate) {
    this.delegate = delegate;
    this.alwaysIsolate = alwaysIsolate;
  }

  @Override
  public int argumentIndex() {
    return delegate.argumentIndex();
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    Object value = arguments[argumentIndex()];
    String formatted = delegate.format(arguments, digitFormatter);
    boolean isText =
        !(value instanceof Number || value instanceof Date || value instanceof TemporalAccessor);
    return isText && !formatted.isEmpty() && (alwaysIsolate || hasRightToLeft(formatted))
        ? "\u2068" + formatted + "\u2069"
        : formatted;
  }

  private static boolean hasRightToLeft(String text) {
    for (int i = 0; i < text.length(); i++) {
      byte direction = Character.getDirectionality(text.codePointAt(i));
      if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
          || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        return true;
      }
    }
    return false;
  }
}
