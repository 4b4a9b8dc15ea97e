package dev.l10ngen.runtime;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;

/** Creates the format of one currency in one locale, as ICU's {@code ::currency/EUR} selects it. */
final class CurrencyFormats {
  private static final char NO_BREAK_SPACE = '\u00A0';

  private CurrencyFormats() {}

  static NumberFormat create(Locale locale, Currency currency) {
    NumberFormat format = NumberFormat.getCurrencyInstance(locale);
    format.setCurrency(currency);
    // The JDK keeps the fraction digits of the locale's own currency. Gold, for one, has no
    // default.
    int digits = currency.getDefaultFractionDigits() < 0 ? 2 : currency.getDefaultFractionDigits();
    format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
    if (format instanceof DecimalFormat) {
      DecimalFormat decimal = (DecimalFormat) format;
      String symbol = decimal.getDecimalFormatSymbols().getCurrencySymbol();
      decimal.setPositivePrefix(spacePrefix(decimal.getPositivePrefix(), symbol));
      decimal.setNegativePrefix(spacePrefix(decimal.getNegativePrefix(), symbol));
      decimal.setPositiveSuffix(spaceSuffix(decimal.getPositiveSuffix(), symbol));
      decimal.setNegativeSuffix(spaceSuffix(decimal.getNegativeSuffix(), symbol));
    }
    return format;
  }

  // CLDR separates a code from the digits, as in "CHF 12.50", which the JDK does not do.
  private static String spacePrefix(String prefix, String symbol) {
    return prefix.endsWith(symbol) && needsSpace(symbol.codePointBefore(symbol.length()))
        ? prefix + NO_BREAK_SPACE
        : prefix;
  }

  private static String spaceSuffix(String suffix, String symbol) {
    return suffix.startsWith(symbol) && needsSpace(symbol.codePointAt(0))
        ? NO_BREAK_SPACE + suffix
        : suffix;
  }

  private static boolean needsSpace(int adjacent) {
    return Character.getType(adjacent) != Character.CURRENCY_SYMBOL
        && !Character.isSpaceChar(adjacent);
  }
}
