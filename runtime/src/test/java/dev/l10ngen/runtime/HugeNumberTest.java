package dev.l10ngen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests numbers with extreme exponents. The timeouts only detect a call that never ends. */
class HugeNumberTest {
  private static final IcuRounding ROUNDING = new IcuRounding("0.0 0 3");

  @ParameterizedTest
  @ValueSource(
      strings = {"1E+100000", "12.500E+40", "0E+30", "1E-100000", "0.0005", "0.0015", "1200.1000"})
  void showsTheDigitsThatIcuShows(String number) {
    BigDecimal value = new BigDecimal(number);
    String expected =
        NumberFormatter.withLocale(Locale.GERMAN)
            .precision(Precision.maxFraction(3))
            .format(value)
            .toString();
    assertThat(new IcuNumberFormatter(Locale.GERMAN, ROUNDING).format(value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1E+999999999", "1E-999999999"})
  void aNumberWhoseDigitsWouldFillTheHeapKeepsItsExponent(String number) {
    BigDecimal value = new BigDecimal(number);
    assertTimeoutPreemptively(
        Duration.ofSeconds(60),
        () -> {
          assertThat(new IcuNumberFormatter(Locale.US, ROUNDING).format(value)).isEqualTo(number);
          assertThat(
                  new JdkNumberFormatter(java.text.NumberFormat.getInstance(Locale.US))
                      .format(value))
              .isEqualTo(number);
          assertThat(
                  new StringFormatSlot(0, "%.2f", new FormatterCache(Locale.US))
                      .format(new Object[] {value}, new DigitFormatter(Locale.US)))
              .isEqualTo(number);
          IcuPluralSlot plural =
              new IcuPluralSlot(
                  0,
                  new String[] {"one", "many"},
                  new CompiledTemplate[3],
                  PluralRules.cardinal(LocaleId.ofTag("ru")),
                  ROUNDING);
          assertThat(plural.findBranchIndex(value, 2)).isEqualTo(1);
        });
  }
}
