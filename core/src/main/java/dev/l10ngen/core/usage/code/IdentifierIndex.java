package dev.l10ngen.core.usage.code;

import java.util.HexFormat;
import java.util.List;

/**
 * The identifiers in an app's code, compared by their letters and digits alone, ignoring case. Each
 * generator spells a key in its own style, but {@code Menu.openFile}, {@code menuOpenFile} and
 * {@code menu_open_file} are all equal here.
 */
public final class IdentifierIndex {
  private static final int MAX_CHAIN_LENGTH = 16;
  private static final int MIN_HASH_SUFFIX_LENGTH = 6;

  /**
   * The hashes of every identifier, and of every consecutive sequence within a chain such as {@code
   * L10n.Menu.open}.
   */
  private final StringHashSet nameHashes = new StringHashSet();

  /**
   * The hashes of the sequences that end in a type, whose members other code may use unqualified.
   */
  private final StringHashSet typeHashes = new StringHashSet();

  /** For each identifier of the current chain, the hash of the sequence from it to the last one. */
  private final long[] chainHashes = new long[MAX_CHAIN_LENGTH];

  private int chainLength;
  private boolean endsInType;

  /**
   * Returns whether the code contains {@code name}, as one identifier or as several joined by dots.
   */
  public boolean contains(String name) {
    return nameHashes.contains(StringHashSet.hashLettersAndDigits(name));
  }

  /**
   * Returns whether the code contains a name that is nested in types, such as {@code [Menu, open]}.
   * The code may also reach it through an alias or an import of an enclosing type.
   */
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

  /**
   * Adds the identifier between two offsets. If {@code isMember}, it continues the current chain.
   */
  void add(String code, int start, int end, boolean isMember) {
    if (isMember
        && (code.startsWith("self", start)
            || code.startsWith("Type", start)
            || code.startsWith("class", start))) {
      markTypes();
    }
    if (!isMember || chainLength == MAX_CHAIN_LENGTH) {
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

  void addAll(IdentifierIndex other) {
    nameHashes.addAll(other.nameHashes);
    typeHashes.addAll(other.typeHashes);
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

  /**
   * Returns the offset at which a generated suffix starts, or {@code end} if there is none.
   * Generators append "WithValue" or "WithValues" to a selector, and a hash to one of two equal
   * names.
   */
  private static int stemEnd(String code, int start, int end) {
    int stem = end;
    if (end - start > "WithValue".length()) {
      stem -=
          code.startsWith("WithValue", end - 9)
              ? 9
              : code.startsWith("WithValues", end - 10) ? 10 : 0;
    }
    int hexStart = stem;
    while (hexStart > start && HexFormat.isHexDigit(code.charAt(hexStart - 1))) {
      hexStart--;
    }
    return stem - hexStart >= MIN_HASH_SUFFIX_LENGTH
            && hexStart > start
            && code.charAt(hexStart - 1) == '_'
        ? hexStart
        : stem;
  }
}
