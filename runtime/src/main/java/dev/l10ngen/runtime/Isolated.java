package dev.l10ngen.runtime;

import java.time.temporal.TemporalAccessor;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Keeps a text argument's direction apart from that of the words around it. */
final class Isolated implements Slot {
  private final Slot inner;
  private final boolean always;

  /** {@code always} says that the words around it run from right to left. */
  Isolated(Slot inner, boolean always) {
    this.inner = inner;
    this.always = always;
  }

  @Override
  public int argument() {
    return inner.argument();
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    Object value = arguments[argument()];
    String shown = inner.show(arguments, numerals);
    boolean text =
        !(value instanceof Number || value instanceof Date || value instanceof TemporalAccessor);
    return text && !shown.isEmpty() && (always || hasRightToLeft(shown))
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
