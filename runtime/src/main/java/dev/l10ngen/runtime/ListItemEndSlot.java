package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Ends an item of a list. As one text, a list has an item on each line. */
final class ListItemEndSlot implements TemplateSlot {
  @Override
  public int argumentIndex() {
    return -1;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    return "\n";
  }
}
