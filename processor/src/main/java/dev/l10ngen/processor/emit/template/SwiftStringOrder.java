package dev.l10ngen.processor.emit.template;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Compares strings as Swift does: by code point, after Unicode normalization (NFC). */
public final class SwiftStringOrder {
  private static final char FIRST_COMBINING_MARK = 0x300;

  private SwiftStringOrder() {}

  public static int compare(String a, String b) {
    return isTriviallyNormalized(a) && isTriviallyNormalized(b)
        ? a.compareTo(b)
        : Arrays.compare(normalizedCodePoints(a), normalizedCodePoints(b));
  }

  /**
   * Compares the strings in lower case. Strings that differ only in case still have a fixed order.
   */
  public static int compareIgnoringCase(String a, String b) {
    int order = compare(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    return order == 0 ? a.compareTo(b) : order;
  }

  /** Returns an empty map that sorts its keys as Swift does. */
  public static <T> Map<String, T> newSortedMap() {
    return new TreeMap<>(SwiftStringOrder::compare);
  }

  private static boolean isTriviallyNormalized(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING_MARK) {
        return false;
      }
    }
    return true;
  }

  private static int[] normalizedCodePoints(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
  }
}
