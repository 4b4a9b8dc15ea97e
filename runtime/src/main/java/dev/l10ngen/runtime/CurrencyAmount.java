package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.util.Currency;

/**
 * An amount of money with its own currency. As an argument of a text, it is shown in that currency
 * and in the reader's number format, so 12.5 euros are "&euro;12.50" in English.
 *
 * <p>An application's own class can implement this interface. A record with the components {@code
 * amount} and {@code currency} already has both methods.
 */
public interface CurrencyAmount {
  /**
   * Returns an immutable amount, which equals another one of the same number and currency.
   *
   * @param amount the number of major units, such as euros
   * @param currency the currency
   * @return the amount of money
   */
  static CurrencyAmount of(BigDecimal amount, Currency currency) {
    return new ImmutableCurrencyAmount(amount, currency);
  }

  /**
   * Returns the number of major units, such as euros.
   *
   * @return the number, which is rounded half to even when it is shown
   */
  BigDecimal amount();

  /**
   * Returns the currency.
   *
   * @return the currency, which also decides the number of fraction digits
   */
  Currency currency();
}
