package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One language's way from a number to its plural category, a place in {@link #CATEGORIES}. */
public final class PluralRules {
  /** CLDR's names for the categories, in their usual order. */
  public static final List<String> CATEGORIES =
      Collections.unmodifiableList(Arrays.asList("zero", "one", "two", "few", "many", "other"));

  /** The category that some languages lack, but that a text may always have for 0. */
  public static final int ZERO = 0;

  /** The category of every number that no rule claims. */
  public static final int OTHER = 5;

  // Keyed by the rules' text, of which CLDR has about forty.
  private static final Map<String, PluralRules> CACHE = new ConcurrentHashMap<>();

  private final List<AndCondition> clauses = new ArrayList<>();
  private final byte[] categoryBySmallCount = new byte[200];

  // Whether, from 100 on, the rules look only at the last two digits or at round thousands.
  private final boolean periodic;

  /** Reads rules such as {@code one:i=1&v=0/few:n%10=2-4|n=0}. */
  private PluralRules(String rules, boolean periodic) {
    this.periodic = periodic;
    for (String rule : rules.isEmpty() ? new String[0] : rules.split("/", -1)) {
      int colon = rule.indexOf(':');
      for (String clause : rule.substring(colon + 1).split("\\|", -1)) {
        clauses.add(new AndCondition(CATEGORIES.indexOf(rule.substring(0, colon)), clause));
      }
    }
    for (int count = 0; count < categoryBySmallCount.length; count++) {
      categoryBySmallCount[count] = (byte) select(count, 0, 0);
    }
  }

  /** The rules of a locale. A language that CLDR has none for puts every number in "other". */
  public static PluralRules cardinal(LocaleId locale) {
    String regional = LocaleId.appendSubtag(locale.language(), locale.region());
    return getOrParse(
        PluralData.RULES.get(PluralData.RULES.containsKey(regional) ? regional : locale.language()),
        true);
  }

  /** The rules for "1st", "2nd" and so on. */
  public static PluralRules ordinal(LocaleId locale) {
    return getOrParse(OrdinalData.RULES.get(locale.language()), false);
  }

  private static PluralRules getOrParse(String rules, boolean periodic) {
    String key = periodic ? rules : "/" + rules;
    PluralRules known = CACHE.get(key);
    if (known == null) {
      known = new PluralRules(rules, periodic);
      CACHE.put(key, known);
    }
    return known;
  }

  /** The category of a whole number that is not negative. */
  public int select(long count) {
    if (count < categoryBySmallCount.length) {
      return categoryBySmallCount[(int) count];
    }
    int lastDigits = (int) (count % 100);
    return periodic && lastDigits != 0
        ? categoryBySmallCount[100 + lastDigits]
        : select(count, 0, 0);
  }

  /** The category of a number as it is shown: 1.50 is {@code select(1, 2, 50)}. */
  public int select(long whole, int fractionDigits, long fraction) {
    for (AndCondition clause : clauses) {
      if (clause.matches(whole, fractionDigits, fraction)) {
        return clause.category;
      }
    }
    return OTHER;
  }

  /** Relations that select a category when they all hold. */
  private static final class AndCondition {
    final int category;
    private final List<PluralRelation> relations = new ArrayList<>();

    AndCondition(int category, String text) {
      this.category = category;
      for (String relation : text.split("&", -1)) {
        relations.add(new PluralRelation(relation));
      }
    }

    boolean matches(long whole, int fractionDigits, long fraction) {
      for (PluralRelation relation : relations) {
        if (!relation.matches(whole, fractionDigits, fraction)) {
          return false;
        }
      }
      return true;
    }
  }
}
