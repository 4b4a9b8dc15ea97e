package dev.l10ngen.runtime.cldr;

import com.ibm.icu.text.PluralRules.PluralType;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Generates {@link PluralData} and {@link OrdinalData} from ICU4J's plural rules, in the short form
 * that {@link PluralRules} reads.
 */
final class PluralFacts {
  private PluralFacts() {}

  static PackedStringMapSource source() {
    return new PackedStringMapSource("PluralData")
        .add("RULES", "Cardinal rules, but for \"other\".", rules(PluralType.CARDINAL));
  }

  static PackedStringMapSource ordinals() {
    return new PackedStringMapSource("OrdinalData")
        .add("RULES", "Ordinal rules, but for \"other\".", rules(PluralType.ORDINAL));
  }

  private static Map<String, String> rules(PluralType type) {
    Map<String, String> rules = new TreeMap<>();
    for (ULocale locale : com.ibm.icu.text.PluralRules.getAvailableULocales()) {
      String text = shortForm(com.ibm.icu.text.PluralRules.forLocale(locale, type));
      if (!text.isEmpty() && locale.getScript().isEmpty()) {
        rules.put(locale.toLanguageTag(), text);
      }
    }
    return rules;
  }

  private static String shortForm(com.ibm.icu.text.PluralRules rules) {
    return PluralRules.CATEGORIES.stream()
        .filter(category -> !category.equals("other") && rules.getKeywords().contains(category))
        .map(category -> category + ":" + rules.getRules(category))
        .map(rule -> rule.replace(" and ", "&").replace(" or ", "|").replace("..", "-"))
        .map(rule -> rule.replace(" ", ""))
        .collect(Collectors.joining("/"));
  }
}
