package dev.l10ngen.runtime.cldr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The CLDR plural rules of one language. They map a number to its plural category, which is an
 * index into {@link #CATEGORIES}.
 */
public final class PluralRules {
  /** The names of the plural categories, in CLDR's order. */
  public static final List<String> CATEGORIES =
      Collections.unmodifiableList(Arrays.asList("zero", "one", "two", "few", "many", "other"));

  /** The category "zero". Some languages lack it, but a text may always provide it for 0. */
  public static final int ZERO = 0;

  /** The category "other", for every number that matches no rule. */
  public static final int OTHER = 5;

  // The key is the text of the rules, of which CLDR has about forty.
  private static final Map<String, PluralRules> CACHE = new ConcurrentHashMap<>();

  private final List<AndCondition> clauses = new ArrayList<>();
  private final byte[] categoryBySmallCount = new byte[200];

  // Rules are periodic if, from 100 on, they test only the last two digits or round thousands.
  private final boolean periodic;

  /** Parses rules such as {@code one:i=1&v=0/few:n%10=2-4|n=0}. */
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

  /**
   * Returns the cardinal rules of a locale. If CLDR has no rules for the language, every number is
   * in the category "other".
   */
  public static PluralRules cardinal(LocaleId locale) {
    String regionalKey = LocaleId.appendSubtag(locale.language(), locale.region());
    return getOrParse(
        PluralData.RULES.get(
            PluralData.RULES.containsKey(regionalKey) ? regionalKey : locale.language()),
        true);
  }

  /** Returns the ordinal rules of a locale, which distinguish "1st", "2nd" and so on. */
  public static PluralRules ordinal(LocaleId locale) {
    return getOrParse(OrdinalData.RULES.get(locale.language()), false);
  }

  private static PluralRules getOrParse(String rules, boolean periodic) {
    String key = periodic ? rules : "/" + rules;
    PluralRules cached = CACHE.get(key);
    if (cached == null) {
      cached = new PluralRules(rules, periodic);
      CACHE.put(key, cached);
    }
    return cached;
  }

  /** Returns the category of a non-negative integer. */
  public int select(long count) {
    if (count < categoryBySmallCount.length) {
      return categoryBySmallCount[(int) count];
    }
    int lastDigits = (int) (count % 100);
    return periodic && lastDigits != 0
        ? categoryBySmallCount[100 + lastDigits]
        : select(count, 0, 0);
  }

  /** Returns the category of a number as it is displayed: 1.50 is {@code select(1, 2, 50)}. */
  public int select(long whole, int fractionDigits, long fraction) {
    for (AndCondition clause : clauses) {
      if (clause.matches(whole, fractionDigits, fraction)) {
        return clause.category;
      }
    }
    return OTHER;
  }

  /** Relations that select a category when all of them match. */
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
