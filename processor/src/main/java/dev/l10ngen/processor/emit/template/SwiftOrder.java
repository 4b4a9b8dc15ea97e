package dev.l10ngen.processor.emit.template;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How Swift sorts texts: composed, and then by code point. */
public final class SwiftOrder {
  private static final char FIRST_ACCENT = 0x300;

  private SwiftOrder() {}

  public static int compare(String a, String b) {
    return isSimple(a) && isSimple(b) ? a.compareTo(b) : Arrays.compare(composed(a), composed(b));
  }

  /** By lower case. Texts that differ in case alone still keep one order. */
  public static int compareIgnoringCase(String a, String b) {
    int order = compare(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    return order == 0 ? a.compareTo(b) : order;
  }

  /** A map whose keys stand in this order. */
  public static <T> Map<String, T> map() {
    return new TreeMap<>(SwiftOrder::compare);
  }

  private static boolean isSimple(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_ACCENT) {
        return false;
      }
    }
    return true;
  }

  private static int[] composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
  }
}
