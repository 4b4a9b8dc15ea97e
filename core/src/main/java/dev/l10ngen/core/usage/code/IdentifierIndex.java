package dev.l10ngen.core.usage.code;

import java.util.HexFormat;
import java.util.List;

/**
 * The names in an app's code, by their letters alone. Every generator spells a key in its own
 * style, but {@code Menu.openFile}, {@code menuOpenFile} and {@code menu_open_file} all have the
 * same letters.
 */
public final class IdentifierIndex {
  private static final int MAX_CHAIN_LENGTH = 16;
  private static final int MIN_HASH_SUFFIX_LENGTH = 6;

  /** Every name, and every run of names within a dotted chain. */
  private final StringHashSet nameHashes = new StringHashSet();

  /** The runs that end in a type, whose members other code may then name without it. */
  private final StringHashSet typeHashes = new StringHashSet();

  /** For the chain being read, the run from each of its names to the last. */
  private final long[] chainHashes = new long[MAX_CHAIN_LENGTH];

  private int chainLength;
  private boolean endsInType;

  /** Whether code has these letters as one name, or as several with dots between. */
  public boolean contains(String name) {
    return nameHashes.contains(StringHashSet.hashLettersAndDigits(name));
  }

  /** The same for a name within types, which code may also reach through an alias or an import. */
  public boolean containsPath(List<String> parts) {
    for (int split = 0; split < parts.size(); split++) {
      String outer = String.join("", parts.subList(0, split));
      if ((split == 0 || typeHashes.contains(StringHashSet.hashLettersAndDigits(outer)))
          && contains(String.join("", parts.subList(split, parts.size())))) {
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
    if (!dotted || chainLength == MAX_CHAIN_LENGTH) {
      endChain();
    }
    int stem = stemEnd(code, start, end);
    chainHashes[chainLength++] = 0;
    extendChain(code, start, stem);
    if (stem < end) {
      extendChain(code, stem, end);
    }
    endsInType = !Character.isLowerCase(code.charAt(start));
  }

  void addStandalone(String text) {
    nameHashes.add(StringHashSet.hashLettersAndDigits(text));
  }

  void endChain() {
    markTypes();
    chainLength = 0;
  }

  private void markTypes() {
    for (int i = 0; endsInType && i < chainLength; i++) {
      typeHashes.add(chainHashes[i]);
    }
  }

  private void extendChain(String code, int start, int end) {
    long hash = 0;
    long shift = 1;
    for (int i = start; i < end; i++) {
      int c = StringHashSet.foldLetterOrDigit(code.charAt(i));
      if (c >= 0) {
        hash = StringHashSet.extendHash(hash, c);
        shift *= StringHashSet.HASH_MULTIPLIER;
      }
    }
    for (int i = 0; i < chainLength; i++) {
      chainHashes[i] = chainHashes[i] * shift + hash;
      nameHashes.add(chainHashes[i]);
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
    return stem - digits >= MIN_HASH_SUFFIX_LENGTH
            && digits > start
            && code.charAt(digits - 1) == '_'
        ? digits
        : stem;
  }
}
