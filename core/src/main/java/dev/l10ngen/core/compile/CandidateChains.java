package dev.l10ngen.core.compile;

import dev.l10ngen.runtime.cldr.CandidateMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the combinations of a bundle's files that no listed locale reads. With {@code _zh_Hant},
 * {@code _zh_TW} and {@code _zh_MO}, for example, a reader in Singapore who asks for the
 * traditional script gets the first file without the second. Each such chain needs a table file of
 * its own.
 */
final class CandidateChains {
  private static final String OTHER_REGION = "ZZ";
  private static final List<String> NORWEGIAN = List.of("no", "nb", "nn");

  private CandidateChains() {}

  /** Returns a locale that reads each such chain, by the name of the chain's table file. */
  static Map<String, Locale> findUnlisted(List<Locale> locales) {
    CandidateMatcher matcher =
        new CandidateMatcher(
            locales.stream()
                .filter(it -> !it.equals(Locale.ROOT))
                .map(Locale::toLanguageTag)
                .toList());
    Map<String, Locale> readersByName = new TreeMap<>();
    Map<String, List<Locale>> families =
        locales.stream()
            .filter(it -> !it.equals(Locale.ROOT))
            .collect(
                Collectors.groupingBy(
                    it -> NORWEGIAN.contains(it.getLanguage()) ? "no" : it.getLanguage()));
    families.forEach(
        (language, family) -> {
          for (Locale reader : combine(language, family)) {
            List<String> chain = matcher.findChain(reader);
            if (!chain.isEmpty()
                && !chain.equals(matcher.findChain(Locale.forLanguageTag(chain.get(0))))) {
              readersByName.putIfAbsent(CandidateMatcher.nameOf(chain), reader);
            }
          }
        });
    return readersByName;
  }

  /** Returns every locale that can be put together from the parts of one language's locales. */
  private static List<Locale> combine(String language, List<Locale> family) {
    List<String> tags = language.equals("no") ? NORWEGIAN : List.of(language);
    tags =
        append(
            tags,
            family,
            Locale::getScript,
            language.equals("zh") ? List.of("Hans", "Hant") : List.of());
    tags = append(tags, family, Locale::getCountry, List.of(OTHER_REGION));
    tags =
        append(
            tags,
            family,
            it ->
                it.getVariant().isEmpty() ? "" : "x-lvariant-" + it.getVariant().replace('_', '-'),
            List.of());
    return tags.stream().map(Locale::forLanguageTag).toList();
  }

  private static List<String> append(
      List<String> tags,
      List<Locale> family,
      Function<Locale, String> part,
      List<String> otherParts) {
    Set<String> parts = new TreeSet<>(otherParts);
    parts.add("");
    family.forEach(it -> parts.add(part.apply(it)));
    return tags.stream()
        .flatMap(tag -> parts.stream().map(it -> it.isEmpty() ? tag : tag + "-" + it))
        .toList();
  }
}
