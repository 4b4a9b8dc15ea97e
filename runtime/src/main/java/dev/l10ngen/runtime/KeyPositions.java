package dev.l10ngen.runtime;

/**
 * Maps the indexes of overridden keys to the positions of their texts. It is a hash table, so that
 * its size depends only on the number of overrides.
 */
final class KeyPositions {
  // A slot has a key's index plus 1 in its high half, and the position in its low half.
  private final long[] slots;

  KeyPositions(TableCursor in) {
    int count = in.readCount();
    slots = new long[Integer.highestOneBit(2 * count + 1) * 2];
    for (int position = 0; position < count; position++) {
      int index = in.readVarInt();
      int slot = firstSlot(index);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = ((index + 1L) << 32) | position;
    }
  }

  /** Returns the position of the key's text, or -1 if the key is not overridden. */
  int find(int index) {
    for (int slot = firstSlot(index); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((int) (slots[slot] >>> 32) == index + 1) {
        return (int) slots[slot];
      }
    }
    return -1;
  }

  // Neighbouring keys are often overridden together, so their slots are spread out.
  private int firstSlot(int index) {
    return ((index * 0x9E3779B9) >>> 8) & (slots.length - 1);
  }
}
