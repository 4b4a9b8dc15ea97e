package dev.l10ngen.core.usage.code;

import java.util.List;

/**
 * A text that a program puts together, such as {@code "flag_\(code)"}.
 *
 * @param parts what is fixed, with a gap between each two
 * @param usedInLookup whether it is known to name a resource, rather than being just any text
 */
public record DynamicString(List<String> parts, boolean usedInLookup) {
  private static final int MIN_LETTERS = 3;

  /** Whether its fixed parts say anything, as those of {@code "\(a).\(b)"} do not. */
  public boolean isDistinctive() {
    int letters = 0;
    for (String part : parts) {
      for (int i = 0; i < part.length(); i++) {
        letters += StringHashSet.foldLetterOrDigit(part.charAt(i)) >= 0 ? 1 : 0;
      }
    }
    return letters >= (usedInLookup ? 1 : MIN_LETTERS);
  }

  /** Whether it reads as a sentence around its gaps. */
  boolean isProse() {
    return !usedInLookup && parts.stream().anyMatch(part -> part.contains(" "));
  }

  /** Whether the program could make this name. Just any text must fit at word ends. */
  boolean matches(String name, boolean anyCase) {
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    int end = name.length() - last.length();
    if (!matchesAt(name, 0, first, anyCase) || !matchesAt(name, end, last, anyCase)) {
      return false;
    }
    int from = first.length();
    for (String part : parts.subList(1, parts.size() - 1)) {
      while (from <= end && !matchesAt(name, from, part, anyCase)) {
        from++;
      }
      from += part.length();
    }
    return from <= end;
  }

  private boolean matchesAt(String name, int at, String part, boolean anyCase) {
    return name.regionMatches(anyCase, at, part, 0, part.length())
        && (part.isEmpty() || (canSplitAt(name, at) && canSplitAt(name, at + part.length())));
  }

  private boolean canSplitAt(String name, int at) {
    return usedInLookup
        || at <= 0
        || at >= name.length()
        || !Character.isLetter(name.charAt(at - 1))
        || !Character.isLowerCase(name.charAt(at));
  }
}
