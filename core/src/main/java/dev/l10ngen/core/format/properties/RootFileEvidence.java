package dev.l10ngen.core.format.properties;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * What the texts of a bundle's root file say about its language.
 *
 * @param wordCount how many words the file has
 * @param sentenceWordCount how many of them are in texts that are longer than a label
 * @param englishWordCount how many of its words are frequent in English, and rare in other
 *     languages
 * @param overriddenCount how many of its texts the base locale's file replaces
 * @param repeatedCount how many of its texts that file repeats
 */
record RootFileEvidence(
    int wordCount,
    int sentenceWordCount,
    int englishWordCount,
    int overriddenCount,
    int repeatedCount) {
  private static final Set<String> ENGLISH_WORDS =
      Set.of(
          "the and not with this you your cannot please from that must been when should could"
              .split(" "));

  /** English texts have several times this share of those words. */
  private static final int WORDS_PER_ENGLISH_WORD = 50;

  /** Two languages share some texts, such as "OK", but not this many. */
  private static final int REPEATED_PER_OVERRIDDEN = 10;

  private static final int MIN_WORDS_TO_DOUBT = 200;
  private static final int MAX_WORDS_OF_LABEL = 6;
  private static final int MAX_WORDS = 20_000;

  static RootFileEvidence of(
      Map<String, ParsedProperty> root, Map<String, ParsedProperty> baseLocaleFile) {
    int words = 0;
    int sentenceWords = 0;
    int englishWords = 0;
    int overridden = 0;
    int repeated = 0;
    for (ParsedProperty property : root.values()) {
      String text = property.value().text();
      StringTokenizer tokens = new StringTokenizer(words < MAX_WORDS ? text : "");
      int count = tokens.countTokens();
      words += count;
      sentenceWords += count > MAX_WORDS_OF_LABEL ? count : 0;
      while (tokens.hasMoreTokens()) {
        englishWords += ENGLISH_WORDS.contains(tokens.nextToken().toLowerCase(Locale.ROOT)) ? 1 : 0;
      }
      ParsedProperty other = baseLocaleFile.get(property.key().text());
      overridden += other != null && !other.value().text().equals(text) ? 1 : 0;
      repeated += other != null && other.value().text().equals(text) ? 1 : 0;
    }
    return new RootFileEvidence(words, sentenceWords, englishWords, overridden, repeated);
  }

  /** Returns the root file's language, or empty if it is not known. */
  Optional<Locale> findLanguage(Locale baseLocale, boolean isBaseLocaleSet) {
    if (overriddenCount * REPEATED_PER_OVERRIDDEN <= repeatedCount
        && (isBaseLocaleSet || repeatedCount > 0)) {
      return Optional.of(baseLocale);
    }
    return Optional.of(Locale.ENGLISH).filter(it -> readsAsEnglish());
  }

  private boolean readsAsEnglish() {
    return englishWordCount > 0 && englishWordCount * WORDS_PER_ENGLISH_WORD >= wordCount;
  }

  /**
   * Returns whether the file has so many sentences, and so few English words, that it is probably
   * in another language.
   */
  boolean seemsNotEnglish() {
    return sentenceWordCount >= MIN_WORDS_TO_DOUBT
        && englishWordCount * WORDS_PER_ENGLISH_WORD * 4 < sentenceWordCount;
  }
}
