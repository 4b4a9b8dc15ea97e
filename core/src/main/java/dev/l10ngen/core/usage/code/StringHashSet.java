package dev.l10ngen.core.usage.code;

/**
 * A set of strings that stores only a 64-bit hash of each, so that even a large app's names take
 * little memory.
 */
final class StringHashSet {
  static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private long[] slots = new long[1 << 12];
  private int size;

  /** Returns the hash of a string after {@code c} is appended, given its hash before. */
  static long extendHash(long hash, int c) {
    return hash * HASH_MULTIPLIER + c + 1;
  }

  static long hash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = extendHash(hash, text.charAt(i));
    }
    return hash;
  }

  /**
   * Hashes only the letters and digits of a name, in lower case, so that {@code openFile} and
   * {@code open_file} have the same hash.
   */
  static long hashLettersAndDigits(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      int c = foldLetterOrDigit(name.charAt(i));
      hash = c < 0 ? hash : extendHash(hash, c);
    }
    return hash;
  }

  /** Returns {@code c} in lower case if it is a letter or digit, or else -1. */
  static int foldLetterOrDigit(char c) {
    if (c < 0x80) {
      int lower = c | 0x20;
      return lower >= 'a' && lower <= 'z' ? lower : c >= '0' && c <= '9' ? c : -1;
    }
    return Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : -1;
  }

  /** Adds a hash. The empty string's hash, 0, marks a free slot and is never stored. */
  void add(long hash) {
    int slot = findSlot(hash);
    if (slots[slot] != hash) {
      slots[slot] = hash;
      if (++size > slots.length / 4 * 3) {
        grow();
      }
    }
  }

  private void grow() {
    long[] oldSlots = slots;
    slots = new long[2 * oldSlots.length];
    for (long oldHash : oldSlots) {
      slots[findSlot(oldHash)] = oldHash;
    }
  }

  void addAll(StringHashSet other) {
    // Adding hashes in slot order to a smaller table would pile them up at its start.
    while (slots.length < other.slots.length) {
      grow();
    }
    for (long hash : other.slots) {
      add(hash);
    }
  }

  boolean contains(long hash) {
    return hash != 0 && slots[findSlot(hash)] == hash;
  }

  private int findSlot(long hash) {
    int mask = slots.length - 1;
    int slot = (int) (((hash ^ (hash >>> 29)) * HASH_MULTIPLIER) >>> 32) & mask;
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
