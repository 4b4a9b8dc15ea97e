package dev.l10ngen.runtime.cldr;

import java.util.Locale;

/** How one locale writes numbers. */
public final class NumberSymbols {
  /** The ten digits, which may lie outside the Basic Multilingual Plane. */
  public final String digits;

  /** What stands before a negative number, with any direction marks. */
  public final String minusSign;

  /** What stands before a number that is asked to show its sign. */
  public final String plusSign;

  /** What stands between a number and its exponent. */
  public final String exponentSeparator;

  /** The text for a value that is not a number. */
  public final String notANumber;

  /** The text for an infinite value. */
  public final String infinity;

  /** The fewest digits before the first separator: with 2, it is "1234" but "12.345". */
  public final int minimumGroupingDigits;

  /** What stands before the fraction. */
  public final char decimalSeparator;

  /** What stands between groups of digits. */
  public final char groupSeparator;

  /** The size of the last group, or 0 where digits are not grouped. */
  public final int primaryGroupSize;

  /** The size of the groups before the last. */
  public final int secondaryGroupSize;

  private NumberSymbols(String facts, String region) {
    String[] fields = facts.split("\\|", -1);
    digits = NumberData.DIGITS.get(fields[0]);
    minusSign = fields[1];
    plusSign = fields[2];
    exponentSeparator = fields[3];
    notANumber = fields[4].replace('_', ' ');
    infinity = fields[5].replace('_', ' ');
    minimumGroupingDigits = Integer.parseInt(fields[6]);
    String regional = NumberData.REGIONS.get(region);
    String layout = regional.isEmpty() ? fields[7] : regional;
    // Arabic digits have separators of their own, wherever their reader lives.
    String separators = fields[0].startsWith("arab") ? fields[7] : layout;
    decimalSeparator = separators.charAt(0);
    groupSeparator = separators.charAt(1);
    primaryGroupSize = layout.charAt(2) - '0';
    secondaryGroupSize = layout.charAt(3) - '0';
  }

  /**
   * The symbols that CLDR gives a locale. Where it lacks the pair of language and region, as for
   * French in the United States, the separators are the region's, as they are in Foundation.
   */
  public static NumberSymbols of(Locale locale) {
    LocaleId id = LocaleId.of(locale);
    String written = id.languageWithScript();
    String variant = locale.getUnicodeLocaleType("va");
    String exact = LocaleId.appendSubtag(id.cldrKey(), variant == null ? "" : variant);
    String key = findFirstKnownKey(exact, LocaleId.appendSubtag(written, id.region()));
    String region = key.isEmpty() ? id.region() : "";
    if (key.isEmpty()) {
      key = findFirstKnownKey(written, id.language(), "und");
    }
    String system = locale.getUnicodeLocaleType("nu");
    if (system != null) {
      key = findFirstKnownKey(key + "/" + system, key);
    }
    String override = locale.getUnicodeLocaleType("rg");
    if (override != null && override.length() > 2) {
      region = override.substring(0, 2).toUpperCase(Locale.ROOT);
    }
    return new NumberSymbols(NumberData.LOCALES.get(key), region);
  }

  private static String findFirstKnownKey(String... keys) {
    for (String key : keys) {
      if (NumberData.LOCALES.containsKey(key)) {
        return key;
      }
    }
    return "";
  }
}
