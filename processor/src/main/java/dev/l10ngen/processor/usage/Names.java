package dev.l10ngen.processor.usage;

import java.util.HexFormat;
import java.util.List;

/**
 * The names in an app's code, by their letters alone. Every generator spells a key in its own
 * style, but {@code Menu.openFile}, {@code menuOpenFile} and {@code menu_open_file} all have the
 * same letters.
 */
public final class Names {
  private static final int LONGEST_CHAIN = 16;
  private static final int SHORTEST_SUFFIX = 6;

  /** Every name, and every run of names within a dotted chain. */
  private final Fingerprints runs = new Fingerprints();

  /** The runs that end in a type, whose members other code may then name without it. */
  private final Fingerprints types = new Fingerprints();

  /** For the chain being read, the run from each of its names to the last. */
  private final long[] open = new long[LONGEST_CHAIN];

  private int length;
  private boolean endsInType;

  /** Whether code has these letters as one name, or as several with dots between. */
  public boolean has(String name) {
    return runs.has(Fingerprints.ofLetters(name));
  }

  /** The same for a name within types, which code may also reach through an alias or an import. */
  public boolean hasPath(List<String> parts) {
    for (int split = 0; split < parts.size(); split++) {
      String outer = String.join("", parts.subList(0, split));
      if ((split == 0 || types.has(Fingerprints.ofLetters(outer)))
          && has(String.join("", parts.subList(split, parts.size())))) {
        return true;
      }
    }
    return false;
  }

  /** Adds the name between two offsets, to the last one's chain if it is {@code dotted}. */
  void add(String code, int start, int end, boolean dotted) {
    if (dotted
        && (code.startsWith("self", start)
            || code.startsWith("Type", start)
            || code.startsWith("class", start))) {
      markTypes();
    }
    if (!dotted || length == LONGEST_CHAIN) {
      endChain();
    }
    int stem = stemEnd(code, start, end);
    open[length++] = 0;
    extend(code, start, stem);
    if (stem < end) {
      extend(code, stem, end);
    }
    endsInType = !Character.isLowerCase(code.charAt(start));
  }

  void addAlone(String text) {
    runs.add(Fingerprints.ofLetters(text));
  }

  void endChain() {
    markTypes();
    length = 0;
  }

  private void markTypes() {
    for (int i = 0; endsInType && i < length; i++) {
      types.add(open[i]);
    }
  }

  private void extend(String code, int start, int end) {
    long hash = 0;
    long shift = 1;
    for (int i = start; i < end; i++) {
      int c = Fingerprints.folded(code.charAt(i));
      if (c >= 0) {
        hash = Fingerprints.next(hash, c);
        shift *= Fingerprints.FACTOR;
      }
    }
    for (int i = 0; i < length; i++) {
      open[i] = open[i] * shift + hash;
      runs.add(open[i]);
    }
  }

  /** Where the ending starts that a generator adds to a selector, or to one of two equal names. */
  private static int stemEnd(String code, int start, int end) {
    int stem = end;
    if (end - start > "WithValue".length()) {
      stem -=
          code.startsWith("WithValue", end - 9)
              ? 9
              : code.startsWith("WithValues", end - 10) ? 10 : 0;
    }
    int digits = stem;
    while (digits > start && HexFormat.isHexDigit(code.charAt(digits - 1))) {
      digits--;
    }
    return stem - digits >= SHORTEST_SUFFIX && digits > start && code.charAt(digits - 1) == '_'
        ? digits
        : stem;
  }
}
