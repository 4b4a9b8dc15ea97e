package dev.l10ngen.core.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * A pattern in which {@code *} matches any text and {@code ?} matches one character. Matching
 * backtracks only to the last star, so it cannot take exponential time as a regex can.
 */
public final class Glob {
  /** The test for each character. An empty one stands for a star. */
  private final List<Optional<IntPredicate>> elements = new ArrayList<>();

  private Glob() {}

  /** Parses a pattern in which every character other than {@code *} and {@code ?} is literal. */
  public static Glob of(String pattern) {
    Glob glob = new Glob();
    pattern.codePoints().forEach(glob::addWildcardOrLiteral);
    return glob;
  }

  /** Parses a pattern that can also have classes such as {@code [a-z]}, and backslash escapes. */
  public static Glob withCharacterClasses(String pattern) {
    Glob glob = new Glob();
    int offset = 0;
    while (offset < pattern.length()) {
      int c = pattern.codePointAt(offset);
      int classEnd = c == '[' ? pattern.indexOf(']', offset + 2) : -1;
      if (classEnd > 0) {
        glob.elements.add(Optional.of(parseClass(pattern.substring(offset + 1, classEnd))));
        offset = classEnd + 1;
      } else if (c == '\\' && offset + 1 < pattern.length()) {
        int escaped = pattern.codePointAt(offset + 1);
        glob.elements.add(Optional.of(it -> it == escaped));
        offset += 1 + Character.charCount(escaped);
      } else {
        glob.addWildcardOrLiteral(c);
        offset += Character.charCount(c);
      }
    }
    return glob;
  }

  private void addWildcardOrLiteral(int c) {
    elements.add(c == '*' ? Optional.empty() : Optional.of(it -> c == '?' || it == c));
  }

  private static IntPredicate parseClass(String members) {
    if (members.length() > 1 && "!^".indexOf(members.charAt(0)) >= 0) {
      return parseMembers(members.substring(1)).negate();
    }
    return parseMembers(members);
  }

  private static IntPredicate parseMembers(String members) {
    BitSet characters = new BitSet();
    for (int i = 0; i < members.length(); i++) {
      boolean isRange = members.charAt(i) == '-' && i > 0 && i + 1 < members.length();
      char first = members.charAt(isRange ? i - 1 : i);
      characters.set(first, Math.max(first, members.charAt(isRange ? i + 1 : i)) + 1);
    }
    return characters::get;
  }

  public boolean matches(String text) {
    int[] codePoints = text.codePoints().toArray();
    return matchesSequence(
        elements, codePoints.length, (element, i) -> element.test(codePoints[i]));
  }

  /**
   * Returns whether a pattern matches a sequence of {@code length} items. An empty element matches
   * any number of items, as {@code *} does with characters and {@code **} with folders.
   */
  public static <T> boolean matchesSequence(
      List<Optional<T>> pattern, int length, BiPredicate<T, Integer> matchesItem) {
    int next = 0;
    int item = 0;
    int afterLastStar = -1;
    int retryItem = 0;
    while (item < length) {
      if (next < pattern.size() && pattern.get(next).isEmpty()) {
        afterLastStar = ++next;
        retryItem = item;
      } else if (next < pattern.size() && matchesItem.test(pattern.get(next).orElseThrow(), item)) {
        next++;
        item++;
      } else if (afterLastStar >= 0) {
        next = afterLastStar;
        item = ++retryItem;
      } else {
        return false;
      }
    }
    return pattern.subList(next, pattern.size()).stream().allMatch(Optional::isEmpty);
  }
}
