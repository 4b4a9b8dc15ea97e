package dev.l10ngen.runtime.cldr;

import java.util.Locale;

/** The digits, signs, separators and group sizes that one locale uses for numbers. */
public final class NumberSymbols {
  /** The ten digits, which may be outside the Basic Multilingual Plane. */
  public final String digits;

  /** The prefix of a negative number, including any direction marks. */
  public final String minusSign;

  /** The prefix of a positive number whose placeholder asks for a sign. */
  public final String plusSign;

  /** The text between a number and its exponent. */
  public final String exponentSeparator;

  /** The text for a value that is not a number. */
  public final String notANumber;

  /** The text for an infinite value. */
  public final String infinity;

  /** The minimum number of digits before the first separator: 2 gives "1234" but "12.345". */
  public final int minimumGroupingDigits;

  /** The character between the integer part and the fraction. */
  public final char decimalSeparator;

  /** The character between groups of digits. */
  public final char groupSeparator;

  /** The size of the last group, or 0 where digits are not grouped. */
  public final int primaryGroupSize;

  /** The size of the groups before the last. */
  public final int secondaryGroupSize;

  private NumberSymbols(String packedFields, String region) {
    String[] fields = packedFields.split("\\|", -1);
    digits = NumberData.DIGITS.get(fields[0]);
    minusSign = fields[1];
    plusSign = fields[2];
    exponentSeparator = fields[3];
    notANumber = fields[4].replace('_', ' ');
    infinity = fields[5].replace('_', ' ');
    minimumGroupingDigits = Integer.parseInt(fields[6]);
    String regionalLayout = NumberData.REGIONS.get(region);
    String layout = regionalLayout.isEmpty() ? fields[7] : regionalLayout;
    // Arabic digits have their own separators, regardless of the region.
    String separators = fields[0].startsWith("arab") ? fields[7] : layout;
    decimalSeparator = separators.charAt(0);
    groupSeparator = separators.charAt(1);
    primaryGroupSize = layout.charAt(2) - '0';
    secondaryGroupSize = layout.charAt(3) - '0';
  }

  /**
   * Returns the CLDR symbols of a locale. If CLDR lacks the combination of language and region,
   * such as French in the United States, the separators of the region are used, as in Apple's
   * Foundation.
   */
  public static NumberSymbols of(Locale locale) {
    LocaleId id = LocaleId.of(locale);
    String languageWithScript = id.languageWithScript();
    String variant = locale.getUnicodeLocaleType("va");
    String exactKey = LocaleId.appendSubtag(id.cldrKey(), variant == null ? "" : variant);
    String key =
        findFirstKnownKey(exactKey, LocaleId.appendSubtag(languageWithScript, id.region()));
    String region = key.isEmpty() ? id.region() : "";
    if (key.isEmpty()) {
      key = findFirstKnownKey(languageWithScript, id.language(), "und");
    }
    String numberingSystem = locale.getUnicodeLocaleType("nu");
    if (numberingSystem != null) {
      key = findFirstKnownKey(key + "/" + numberingSystem, key);
    }
    String regionOverride = locale.getUnicodeLocaleType("rg");
    if (regionOverride != null && regionOverride.length() > 2) {
      region = regionOverride.substring(0, 2).toUpperCase(Locale.ROOT);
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
