package dev.l10ngen.runtime.cldr;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates {@link NumberData} from ICU4J's number symbols, for {@link NumberSymbols} to read. */
final class NumberFacts {
  private final Map<String, String> digits = new TreeMap<>();
  private final Map<String, String> locales = new TreeMap<>();

  private NumberFacts() {}

  static PackedStringMapSource source() {
    NumberFacts facts = new NumberFacts();
    facts.add(ULocale.ROOT);
    Stream.of(ULocale.getAvailableLocales()).forEach(facts::add);
    return new PackedStringMapSource("NumberData")
        .add("DIGITS", "The digits of each numbering system.", facts.digits)
        .add(
            "LOCALES",
            "System, minus, plus, exponent, NaN, infinity, minimum grouping and layout.",
            facts.locales)
        .add("REGIONS", "A layout: decimal and group separators, and two group sizes.", regions());
  }

  private void add(ULocale locale) {
    String key = LanguageFacts.key(locale);
    locales.put(key, symbols(locale));
    for (String wanted : List.of("latn", "native")) {
      String system = system(locale.setKeywordValue("numbers", wanted));
      if (!system.equals(system(locale))) {
        locales.put(key + "/" + system, symbols(locale.setKeywordValue("numbers", system)));
      }
    }
  }

  private static String system(ULocale locale) {
    return NumberingSystem.getInstance(locale).getName();
  }

  private String symbols(ULocale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    digits.put(system(locale), String.join("", symbols.getDigitStrings()));
    return String.join(
        "|",
        system(locale),
        symbols.getMinusSignString(),
        symbols.getPlusSignString(),
        symbols.getExponentSeparator(),
        symbols.getNaN().replace(' ', '_'),
        symbols.getInfinity().replace(' ', '_'),
        String.valueOf(minimumGrouping(locale)),
        layout(locale));
  }

  // ICU4J has no getter for it, so see which number is the first to be grouped.
  private static int minimumGrouping(ULocale locale) {
    int size = decimalFormat(locale).getGroupingSize();
    for (int minimum = 1; size > 0 && minimum < 5; minimum++) {
      String text =
          NumberFormatter.withLocale(locale)
              .format((long) Math.pow(10, size + minimum - 1))
              .toString();
      if (text.codePointCount(0, text.length()) > size + minimum) {
        return minimum;
      }
    }
    return 1;
  }

  private static String layout(ULocale locale) {
    DecimalFormat format = decimalFormat(locale);
    int last = format.isGroupingUsed() ? format.getGroupingSize() : 0;
    int others = format.getSecondaryGroupingSize() > 0 ? format.getSecondaryGroupingSize() : last;
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    String layout =
        symbols.getDecimalSeparatorString() + symbols.getGroupingSeparatorString() + last + others;
    if (layout.length() != 4) {
      throw new IllegalStateException(locale + " has a separator of several characters");
    }
    return layout;
  }

  private static DecimalFormat decimalFormat(ULocale locale) {
    return (DecimalFormat) NumberFormat.getInstance(locale);
  }

  private static Map<String, String> regions() {
    Set<String> known =
        Stream.of(ULocale.getAvailableLocales())
            .map(ULocale::getLanguage)
            .collect(Collectors.toSet());
    Map<String, String> regions = new TreeMap<>();
    for (String region : ULocale.getISOCountries()) {
      ULocale main = ULocale.addLikelySubtags(new ULocale("und_" + region));
      // ICU4J would answer for any other language with the default locale's symbols.
      if (known.contains(main.getLanguage())) {
        regions.put(region, layout(main.setKeywordValue("numbers", "latn")));
      }
    }
    return regions;
  }
}
