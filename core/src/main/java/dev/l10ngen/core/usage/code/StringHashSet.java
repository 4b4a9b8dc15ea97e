package dev.l10ngen.core.usage.code;

/**
 * A set of texts, each known by a 64-bit hash alone, so that all the names of an app fit in memory.
 */
final class StringHashSet {
  static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private long[] slots = new long[1 << 12];
  private int size;

  /** The hash of a text, from that of the text without its last character. */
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
   * The hash of a name's letters and digits in lower case, which is the same however it is styled.
   */
  static long hashLettersAndDigits(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      int c = foldLetterOrDigit(name.charAt(i));
      hash = c < 0 ? hash : extendHash(hash, c);
    }
    return hash;
  }

  /** A letter or digit in lower case, or else -1. */
  static int foldLetterOrDigit(char c) {
    if (c < 0x80) {
      int lower = c | 0x20;
      return lower >= 'a' && lower <= 'z' ? lower : c >= '0' && c <= '9' ? c : -1;
    }
    return Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : -1;
  }

  /** The hash 0, which is the empty text's, is never held. */
  void add(long hash) {
    int slot = findSlot(hash);
    if (slots[slot] != hash) {
      slots[slot] = hash;
      if (++size > slots.length / 4 * 3) {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long each : old) {
          slots[findSlot(each)] = each;
        }
      }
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
