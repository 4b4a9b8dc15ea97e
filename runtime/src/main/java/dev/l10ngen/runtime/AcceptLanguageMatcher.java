package dev.l10ngen.runtime;

import dev.l10ngen.runtime.cldr.CandidateMatcher;
import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.LocaleMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Chooses the best available locale for an {@code Accept-Language} header, such as {@code de-CH,
 * en;q=0.8} (RFC 9110, section 12.5.4).
 */
final class AcceptLanguageMatcher {
  private static final int BASE_LOCALE_INDEX = 0;
  private static final int MALFORMED = -1;
  private static final int MAX_WEIGHT = 1000;

  /** The index in {@code tags} of the best locale. */
  final int bestIndex;

  private final TableFileChooser chooser;
  private final List<String> tags;
  private final List<String> ranges = new ArrayList<>();
  private final List<Integer> weights = new ArrayList<>();
  private String matchedRange = "*";

  AcceptLanguageMatcher(String header, TableFileChooser chooser) {
    this.chooser = chooser;
    tags = chooser.tags;
    bestIndex = tryParseHeader(header) ? findBestIndex() : BASE_LOCALE_INDEX;
  }

  /**
   * Returns the requested tag, such as {@code de-CH}, if it resolves to the texts of the best
   * locale, or else the tag of the best locale.
   */
  String bestTagWithRegion() {
    // A client can invent any number of variants, and the JDK caches data for each distinct locale.
    LocaleId requested = LocaleId.ofTag(matchedRange).withoutVariants();
    boolean keepsRegion =
        requested.tag().contains("-")
            && findIndex(requested, tags) == bestIndex
            && chooser
                .chooseFile(Locale.forLanguageTag(requested.tag()))
                .equals(chooser.chooseFile(Locale.forLanguageTag(tags.get(bestIndex))));
    return keepsRegion ? requested.tag() : tags.get(bestIndex);
  }

  private boolean tryParseHeader(String header) {
    for (String element : header.split(",", -1)) {
      if (element.trim().isEmpty()) {
        continue;
      }
      int semicolon = element.indexOf(';');
      String range = (semicolon < 0 ? element : element.substring(0, semicolon)).trim();
      int weight =
          semicolon < 0 ? MAX_WEIGHT : parseWeight(element.substring(semicolon + 1).trim());
      if (weight == MALFORMED || !isValidRange(range)) {
        return false;
      }
      ranges.add(range);
      weights.add(weight);
    }
    return true;
  }

  private int findBestIndex() {
    List<String> acceptable = weights.contains(0) ? findAcceptableTags() : tags;

    int chosenIndex = BASE_LOCALE_INDEX;
    int highestWeight = 0;
    for (int i = 0; i < ranges.size(); i++) {
      String range = ranges.get(i);
      if (weights.get(i) > highestWeight) {
        int matchIndex =
            range.equals("*") ? BASE_LOCALE_INDEX : findIndex(LocaleId.ofTag(range), acceptable);
        if (matchIndex != LocaleMatcher.NO_MATCH) {
          chosenIndex = matchIndex;
          highestWeight = weights.get(i);
          matchedRange = range;
        }
      }
    }
    return acceptable.isEmpty() ? BASE_LOCALE_INDEX : tags.indexOf(acceptable.get(chosenIndex));
  }

  private int findIndex(LocaleId wanted, List<String> available) {
    if (chooser.hasOnlyBundles && !available.contains(wanted.tag())) {
      List<String> chain =
          new CandidateMatcher(available)
              .findChain(Locale.forLanguageTag(wanted.withoutVariants().tag()));
      if (!chain.isEmpty()) {
        return available.indexOf(chain.get(0));
      }
    }
    return new LocaleMatcher(available).findBestIndex(wanted);
  }

  /** Returns the tags without those whose most specific range has the weight 0. */
  private List<String> findAcceptableTags() {
    int[] longestPrefix = new int[tags.size()];
    boolean[] excluded = new boolean[tags.size()];
    for (int i = 0; i < ranges.size(); i++) {
      String prefix = LocaleId.ofTag(ranges.get(i)).tag() + "-";
      for (int tagIndex = 0; tagIndex < tags.size(); tagIndex++) {
        if (prefix.length() > longestPrefix[tagIndex]
            && (tags.get(tagIndex) + "-").startsWith(prefix)) {
          longestPrefix[tagIndex] = prefix.length();
          excluded[tagIndex] = weights.get(i) == 0;
        }
      }
    }
    List<String> acceptable = new ArrayList<>();
    for (int tagIndex = 0; tagIndex < tags.size(); tagIndex++) {
      if (!excluded[tagIndex]) {
        acceptable.add(tags.get(tagIndex));
      }
    }
    return acceptable;
  }

  // Some clients send Locale.toString(), so an underscore is accepted in place of a hyphen.
  private static boolean isValidRange(String range) {
    int length = 0;
    for (int i = 0; i < range.length(); i++) {
      char c = range.charAt(i);
      if ((c == '-' || c == '_') && length > 0) {
        length = 0;
      } else if (c >= 128 || !Character.isLetterOrDigit(c) || ++length > 8) {
        return range.equals("*");
      }
    }
    return length > 0;
  }

  /** Parses {@code q=0.8} as 800 thousandths. Digits after the third decimal are ignored. */
  private static int parseWeight(String parameter) {
    if (!parameter.regionMatches(true, 0, "q=", 0, 2) || parameter.length() == 2) {
      return MALFORMED;
    }
    int weight = 0;
    int unit = MAX_WEIGHT;
    for (int i = 2; i < parameter.length(); i++) {
      char c = parameter.charAt(i);
      if (i == 3 ? c != '.' : c < '0' || c > '9') {
        return MALFORMED;
      }
      if (i != 3) {
        weight += (c - '0') * unit;
        unit /= 10;
      }
    }
    return weight > MAX_WEIGHT ? MALFORMED : weight;
  }
}
