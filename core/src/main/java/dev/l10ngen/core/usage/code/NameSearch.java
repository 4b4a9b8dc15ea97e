package dev.l10ngen.core.usage.code;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Searches any text for a fixed set of names, in one pass. A name is found where its words stand as
 * a token, with any punctuation around and between them and in any letter case. So {@code
 * menu.open_file} is found in {@code #{msgs.menu.open_file}} and in {@code L10n.Menu.openFile}.
 */
public final class NameSearch {
  /** Only this many words of a name are compared, which bounds the work at each word of a text. */
  private static final int MAX_WORDS = 24;

  private final StringHashSet names;

  /** The hashes of the first words of each name, which tell when a match can still succeed. */
  private final StringHashSet prefixes;

  private final StringHashSet found = new StringHashSet();

  NameSearch(Collection<String> searchedNames) {
    this(new StringHashSet(), new StringHashSet());
    for (String name : searchedNames) {
      spellingsOf(name).forEach(spelling -> names.add(hash(spelling, prefixes::add)));
    }
  }

  private NameSearch(StringHashSet names, StringHashSet prefixes) {
    this.names = names;
    this.prefixes = prefixes;
  }

  /** Returns a search for the same names that has found nothing yet, for another thread. */
  NameSearch newSearch() {
    return new NameSearch(names, prefixes);
  }

  void addAll(NameSearch other) {
    found.addAll(other.found);
  }

  /** Returns whether any text had this name, which must be one of those that were searched for. */
  public boolean hasFound(String name) {
    return spellingsOf(name).stream()
        .anyMatch(spelling -> found.contains(hash(spelling, prefix -> {})));
  }

  /**
   * Returns the name as it is, and as a file would have it with backslash escapes or XML's
   * entities.
   */
  private static List<String> spellingsOf(String name) {
    if (name.chars().allMatch(c -> c >= ' ' && c < 0x7F && "&<>\"'".indexOf(c) < 0)) {
      return List.of(name);
    }
    String withEscapes = name.replace("\n", "\\n").replace("\t", "\\t");
    StringBuilder ascii = new StringBuilder();
    withEscapes
        .chars()
        .forEach(
            c ->
                ascii.append(
                    c < 0x7F
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c)));
    String xml =
        name.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("\n", "&#10;");
    return List.of(
        name,
        withEscapes,
        ascii.toString(),
        xml,
        xml.replace("'", "&apos;"),
        xml.replace("'", "&#39;"));
  }

  /** Hashes a name's letters and digits, with one space for each gap that has white space. */
  private static long hash(String name, LongConsumer prefixConsumer) {
    long hash = 0;
    int words = 0;
    int start = skipGap(name, 0);
    while (start < name.length() && words++ < MAX_WORDS) {
      int end = start;
      for (; isWordPart(name, end); end++) {
        // A generated name or a constant can have a separator where the name has only a capital.
        if (end > start && !Character.isLowerCase(name.charAt(end))) {
          prefixConsumer.accept(hash);
        }
        hash = StringHashSet.extendHash(hash, StringHashSet.foldLetterOrDigit(name.charAt(end)));
      }
      start = skipGap(name, end);
      if (start < name.length() && words < MAX_WORDS) {
        prefixConsumer.accept(hash);
        hash = hasWhitespace(name, end, start) ? StringHashSet.extendHash(hash, ' ') : hash;
      }
    }
    return hash;
  }

  void scan(String text) {
    scan(text, 0);
  }

  /** Scans the text of an entry, which is no use of that entry's own key. */
  void scanTextOf(String key, String text) {
    scan(text, hash(key, prefix -> {}));
  }

  private void scan(String text, long ownName) {
    int start = skipGap(text, 0);
    while (start < text.length()) {
      int end = matchFrom(text, start, ownName);
      if (text.startsWith("\\", start - 1) && end > start + 1) {
        // In "first\nsecond", the second word starts after the escape's letter.
        matchFrom(text, start + 1, ownName);
      }
      // Underscores join words into one token, so "open_file" is no use of "file".
      while (isJoinedAt(text, end)) {
        end = skipWord(text, skipGap(text, end));
      }
      start = skipGap(text, end);
    }
  }

  /** Records the names that start at {@code firstStart}, and returns the end of that first word. */
  private int matchFrom(String text, int firstStart, long ownName) {
    long hash = 0;
    int firstEnd = -1;
    int start = firstStart;
    for (int words = 1; ; words++) {
      int end = start;
      for (; isWordPart(text, end); end++) {
        hash = StringHashSet.extendHash(hash, StringHashSet.foldLetterOrDigit(text.charAt(end)));
      }
      firstEnd = words == 1 ? end : firstEnd;
      if (hash != ownName
          && names.contains(hash)
          && (words >= MAX_WORDS || !isJoinedAt(text, end))) {
        found.add(hash);
      }
      start = prefixes.contains(hash) && words < 2 * MAX_WORDS ? skipGap(text, end) : text.length();
      if (start == text.length()) {
        return firstEnd;
      }
      hash = hasWhitespace(text, end, start) ? StringHashSet.extendHash(hash, ' ') : hash;
    }
  }

  /** Returns whether a single underscore joins the word that ends at {@code offset} to the next. */
  private static boolean isJoinedAt(String text, int offset) {
    return offset < text.length() && text.charAt(offset) == '_' && isWordPart(text, offset + 1);
  }

  private static boolean isWordPart(String text, int offset) {
    return offset < text.length() && StringHashSet.foldLetterOrDigit(text.charAt(offset)) >= 0;
  }

  private static int skipWord(String text, int from) {
    int offset = from;
    while (isWordPart(text, offset)) {
      offset++;
    }
    return offset;
  }

  private static int skipGap(String text, int from) {
    int offset = from;
    while (offset < text.length() && !isWordPart(text, offset)) {
      offset++;
    }
    return offset;
  }

  private static boolean hasWhitespace(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) <= ' ') {
        return true;
      }
    }
    return false;
  }
}
