package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value that {@link CurrencyAmount#of} returns. */
final class ImmutableCurrencyAmount implements CurrencyAmount {
  private final BigDecimal amount;
  private final Currency currency;

  ImmutableCurrencyAmount(BigDecimal amount, Currency currency) {
    this.amount = Objects.requireNonNull(amount, "amount");
    this.currency = Objects.requireNonNull(currency, "currency");
  }

  @Override
  public BigDecimal amount() {
    return amount;
  }

  @Override
  public Currency currency() {
    return currency;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ImmutableCurrencyAmount)) {
      return false;
    }
    ImmutableCurrencyAmount that = (ImmutableCurrencyAmount) other;
    return amount.equals(that.amount) && currency.equals(that.currency);
  }

  @Override
  public int hashCode() {
    return 31 * amount.hashCode() + currency.hashCode();
  }

  @Override
  public String toString() {
    return currency + " " + amount;
  }
}
