package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Keeps a text argument's direction apart from that of the words around it. */
final class BidiIsolatingSlot implements TemplateSlot {
  private final TemplateSlot delegate;
  private final boolean alwaysIsolate;

  /** {@code always} says that the words around it run from right to left. */
  BidiIsolatingSlot(TemplateSlot inner, boolean always) {
    this.delegate = inner;
    this.alwaysIsolate = always;
  }

  @Override
  public int argumentIndex() {
    return delegate.argumentIndex();
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    Object value = arguments[argumentIndex()];
    String shown = delegate.format(arguments, numerals);
    boolean text =
        !(value instanceof Number || value instanceof Date || value instanceof TemporalAccessor);
    return text && !shown.isEmpty() && (alwaysIsolate || hasRightToLeft(shown))
        ? "\u2068" + shown + "\u2069"
        : shown;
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
