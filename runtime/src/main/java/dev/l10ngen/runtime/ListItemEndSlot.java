package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Marks the end of an item in a key that is a list. When the list is formatted as one text, each
 * item is on its own line.
 */
final class ListItemEndSlot implements TemplateSlot {
  @Override
  public int argumentIndex() {
    return -1;
  }

  @Override
  public String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    return "\n";
  }
}
