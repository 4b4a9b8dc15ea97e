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
  private static final Map<String, PluralRules> PARSED = new ConcurrentHashMap<>();

  private final List<Clause> clauses = new ArrayList<>();
  private final byte[] smallCounts = new byte[200];

  // Whether, from 100 on, the rules look only at the last two digits or at round thousands.
  private final boolean periodic;

  /** Reads rules such as {@code one:i=1&v=0/few:n%10=2-4|n=0}. */
  private PluralRules(String rules, boolean periodic) {
    this.periodic = periodic;
    for (String rule : rules.isEmpty() ? new String[0] : rules.split("/", -1)) {
      int colon = rule.indexOf(':');
      for (String clause : rule.substring(colon + 1).split("\\|", -1)) {
        clauses.add(new Clause(CATEGORIES.indexOf(rule.substring(0, colon)), clause));
      }
    }
    for (int count = 0; count < smallCounts.length; count++) {
      smallCounts[count] = (byte) select(count, 0, 0);
    }
  }

  /** The rules of a locale. A language that CLDR has none for puts every number in "other". */
  public static PluralRules of(LocaleId locale) {
    String regional = LocaleId.join(locale.language(), locale.region());
    return parsed(
        PluralData.RULES.get(PluralData.RULES.has(regional) ? regional : locale.language()), true);
  }

  /** The rules for "1st", "2nd" and so on. */
  public static PluralRules ordinal(LocaleId locale) {
    return parsed(OrdinalData.RULES.get(locale.language()), false);
  }

  private static PluralRules parsed(String rules, boolean periodic) {
    String key = periodic ? rules : "/" + rules;
    PluralRules known = PARSED.get(key);
    if (known == null) {
      known = new PluralRules(rules, periodic);
      PARSED.put(key, known);
    }
    return known;
  }

  /** The category of a whole number that is not negative. */
  public int select(long count) {
    if (count < smallCounts.length) {
      return smallCounts[(int) count];
    }
    int lastDigits = (int) (count % 100);
    return periodic && lastDigits != 0 ? smallCounts[100 + lastDigits] : select(count, 0, 0);
  }

  /** The category of a number as it is shown: 1.50 is {@code select(1, 2, 50)}. */
  public int select(long whole, int fractionDigits, long fraction) {
    for (Clause clause : clauses) {
      if (clause.holds(whole, fractionDigits, fraction)) {
        return clause.category;
      }
    }
    return OTHER;
  }

  /** Relations that select a category when they all hold. */
  private static final class Clause {
    final int category;
    private final List<PluralRelation> relations = new ArrayList<>();

    Clause(int category, String text) {
      this.category = category;
      for (String relation : text.split("&", -1)) {
        relations.add(new PluralRelation(relation));
      }
    }

    boolean holds(long whole, int fractionDigits, long fraction) {
      for (PluralRelation relation : relations) {
        if (!relation.holds(whole, fractionDigits, fraction)) {
          return false;
        }
      }
      return true;
    }
  }
}
