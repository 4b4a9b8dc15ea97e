package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Ends an item of a list. As one text, a list has an item on each line. */
final class ItemEnd implements Slot {
  @Override
  public int argument() {
    return -1;
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    return "\n";
  }
}
