package dev.l10ngen.core.usage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Groups keys or asset names by their prefixes, and counts how many of each group the project
 * names. If it names {@code menu.open} and {@code menu.save}, then the absence of {@code
 * menu.print} means something. If it names no {@code menu.} key, they are all likely to be reached
 * in a way that we cannot see.
 */
public final class NameFamilies {
  /** A family with this many named members is evidence enough, whatever the enclosing one shows. */
  private static final int CONVINCING_COUNT = 3;

  private static final int MAX_PREFIX_LENGTH = 200;
  private static final String NAMESPACE_SEPARATORS = "./:";

  private final Map<String, Share> sharesByPrefix = new HashMap<>();
  private final Map<Style, Share> sharesByStyle = new EnumMap<>(Style.class);
  private final Set<String> countedNames = new HashSet<>();

  private enum Style {
    SENTENCE,
    NAMESPACED,
    FLAT
  }

  private record Share(int named, int total) {
    static final Share NONE = new Share(0, 0);

    Share plus(Share other) {
      return new Share(named + other.named, total + other.total);
    }

    boolean isMostlyNamed() {
      return named > 0 && 2 * named >= total;
    }
  }

  /** Counts a name. One that may be mentioned by chance is no evidence either way. */
  public void add(String name, Mention mention) {
    if (mention != Mention.POSSIBLE && countedNames.add(name)) {
      Share share = new Share(mention == Mention.CLEAR ? 1 : 0, 1);
      prefixesOf(name).forEach(prefix -> sharesByPrefix.merge(prefix, share, Share::plus));
      sharesByStyle.merge(styleOf(name), share, Share::plus);
    }
  }

  /** Returns whether the project names at least half of the names that are most like this one. */
  public boolean areMostlyNamedAround(String name) {
    List<Share> families = familiesOf(name);
    for (Share family : families) {
      if (!family.isMostlyNamed() || family.named() >= CONVINCING_COUNT) {
        return family.isMostlyNamed();
      }
    }
    // A namespace of its own is a family too, and none of it is named.
    Style style = styleOf(name);
    return (!families.isEmpty() || style != Style.NAMESPACED)
        && sharesByStyle.getOrDefault(style, Share.NONE).isMostlyNamed();
  }

  /** Returns whether another name shares a prefix with this one. */
  boolean hasFamily(String name) {
    return !familiesOf(name).isEmpty();
  }

  /** Returns the families that have another member, from the longest prefix to the shortest. */
  private List<Share> familiesOf(String name) {
    int ownCount = countedNames.contains(name) ? 1 : 0;
    return prefixesOf(name).stream()
        .map(prefix -> sharesByPrefix.getOrDefault(prefix, Share.NONE))
        .filter(share -> share.total() > ownCount)
        .toList();
  }

  /**
   * Returns "menu.open" and "menu." for "menu.openFile". The first words of a sentence form no
   * family.
   */
  private static List<String> prefixesOf(String name) {
    List<String> prefixes = new ArrayList<>();
    for (int end =
            styleOf(name) == Style.SENTENCE ? 0 : Math.min(name.length() - 1, MAX_PREFIX_LENGTH);
        end > 0;
        end--) {
      char previous = name.charAt(end - 1);
      char next = name.charAt(end);
      if (Character.isLetterOrDigit(next)
          && (!Character.isLetterOrDigit(previous)
              || (Character.isLowerCase(previous) && !Character.isLowerCase(next)))) {
        prefixes.add(name.substring(0, end));
      }
    }
    return prefixes;
  }

  private static Style styleOf(String name) {
    // The separator must stand inside the first word, so that "Done. Go on" remains a sentence.
    for (int i = 1; i + 1 < name.length() && name.charAt(i) != ' '; i++) {
      if (NAMESPACE_SEPARATORS.indexOf(name.charAt(i)) >= 0
          && Character.isLetterOrDigit(name.charAt(i + 1))) {
        return Style.NAMESPACED;
      }
    }
    return name.contains(" ") ? Style.SENTENCE : Style.FLAT;
  }
}
