package dev.l10ngen.core.usage.code;

import java.util.List;

/**
 * A string that the program builds at run time, such as {@code "flag_\(code)"}. It works as a
 * pattern for the names that it can produce.
 *
 * @param parts the constant parts, with a gap for a run-time value between each two
 * @param usedInLookup whether it is known to name a resource, rather than being an arbitrary string
 */
public record DynamicString(List<String> parts, boolean usedInLookup) {
  private static final int MIN_LETTERS = 3;

  /**
   * Returns whether the constant parts have enough letters or digits to identify a name, which
   * those of {@code "\(a).\(b)"} do not. Next to a separator, as in {@code "ui." + name}, one is
   * enough.
   */
  public boolean isDistinctive() {
    int letters = 0;
    boolean hasSeparator = false;
    for (String part : parts) {
      hasSeparator |=
          part.length() > 1 && (part.endsWith(".") || part.endsWith("_") || part.startsWith("_"));
      for (int i = 0; i < part.length(); i++) {
        letters += StringHashSet.foldLetterOrDigit(part.charAt(i)) >= 0 ? 1 : 0;
      }
    }
    return letters >= (usedInLookup || hasSeparator ? 1 : MIN_LETTERS);
  }

  /** Returns whether this looks like a sentence rather than a name. */
  boolean isProse() {
    return !usedInLookup && parts.stream().anyMatch(part -> part.contains(" "));
  }

  /**
   * Returns whether this string can produce {@code name}. Unless it is used in a lookup, its
   * constant parts must start and end at word boundaries.
   */
  boolean matches(String name, boolean ignoreCase) {
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    int end = name.length() - last.length();
    if (!matchesAt(name, 0, first, ignoreCase) || !matchesAt(name, end, last, ignoreCase)) {
      return false;
    }
    int from = first.length();
    for (String part : parts.subList(1, parts.size() - 1)) {
      while (from <= end && !matchesAt(name, from, part, ignoreCase)) {
        from++;
      }
      from += part.length();
    }
    return from <= end;
  }

  private boolean matchesAt(String name, int offset, String part, boolean ignoreCase) {
    return name.regionMatches(ignoreCase, offset, part, 0, part.length())
        && (part.isEmpty()
            || (canSplitAt(name, offset) && canSplitAt(name, offset + part.length())));
  }

  private boolean canSplitAt(String name, int offset) {
    return usedInLookup
        || offset <= 0
        || offset >= name.length()
        || !Character.isLetter(name.charAt(offset - 1))
        || !Character.isLowerCase(name.charAt(offset));
  }
}
