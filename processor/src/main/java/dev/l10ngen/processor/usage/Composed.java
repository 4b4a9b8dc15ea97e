package dev.l10ngen.processor.usage;

import java.util.List;

/**
 * A text that a program puts together, such as {@code "flag_\(code)"}.
 *
 * @param parts what is fixed, with a gap between each two
 * @param lookedUp whether it is known to name a resource, rather than being just any text
 */
public record Composed(List<String> parts, boolean lookedUp) {
  private static final int FEWEST_LETTERS = 3;

  /** Whether its fixed parts say anything, as those of {@code "\(a).\(b)"} do not. */
  public boolean isTelling() {
    int letters = 0;
    for (String part : parts) {
      for (int i = 0; i < part.length(); i++) {
        letters += Fingerprints.folded(part.charAt(i)) >= 0 ? 1 : 0;
      }
    }
    return letters >= (lookedUp ? 1 : FEWEST_LETTERS);
  }

  /** Whether it reads as a sentence around its gaps. */
  boolean isProse() {
    return !lookedUp && parts.stream().anyMatch(part -> part.contains(" "));
  }

  /** Whether the program could make this name. Just any text must fit at word ends. */
  boolean fits(String name, boolean anyCase) {
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    int end = name.length() - last.length();
    if (!standsAt(name, 0, first, anyCase) || !standsAt(name, end, last, anyCase)) {
      return false;
    }
    int from = first.length();
    for (String part : parts.subList(1, parts.size() - 1)) {
      while (from <= end && !standsAt(name, from, part, anyCase)) {
        from++;
      }
      from += part.length();
    }
    return from <= end;
  }

  private boolean standsAt(String name, int at, String part, boolean anyCase) {
    return name.regionMatches(anyCase, at, part, 0, part.length())
        && (part.isEmpty() || (canCut(name, at) && canCut(name, at + part.length())));
  }

  private boolean canCut(String name, int at) {
    return lookedUp
        || at <= 0
        || at >= name.length()
        || !Character.isLetter(name.charAt(at - 1))
        || !Character.isLowerCase(name.charAt(at));
  }
}
