package dev.l10ngen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Tests that the runtime formats numbers as ICU4J does, in every locale that ICU4J knows. */
class NumberTextTest {
  private static final Map<ULocale, DigitFormatter> FORMATTERS =
      Samples.LOCALES.stream()
          .collect(Collectors.toMap(l -> l, l -> new DigitFormatter(l.toLocale())));

  @Provide
  Arbitrary<Long> counts() {
    return Samples.counts();
  }

  @Provide
  Arbitrary<Double> decimals() {
    return Samples.decimals();
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Samples.doubles();
  }

  @Property(seed = "1", tries = 60)
  void wholeNumbers(@ForAll("counts") long value) {
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('d', PrintfStyle.UNSPECIFIED), value, icu -> icu);
  }

  @Property(seed = "2", tries = 60)
  void fixedPoint(@ForAll("decimals") double value, @ForAll @IntRange(max = 8) int places) {
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('f', places),
        value,
        icu -> icu.precision(Precision.fixedFraction(places)));
  }

  @Property(seed = "3", tries = 20)
  void scientific(@ForAll("decimals") double value, @ForAll @IntRange(max = 8) int places) {
    Notation notation =
        Notation.scientific().withMinExponentDigits(2).withExponentSignDisplay(SignDisplay.ALWAYS);
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('e', places),
        value,
        icu -> icu.notation(notation).precision(Precision.fixedSignificantDigits(places + 1)));
  }

  @Property(seed = "4", tries = 20_000)
  void rounding(@ForAll("doubles") double value, @ForAll @IntRange(max = 20) int places) {
    // ICU4J takes its digits from Double.toString, which before JDK 19 gives large numbers too
    // many.
    if (Math.abs(value) < 1e15) {
      String expected =
          NumberFormatter.withLocale(ULocale.US)
              .precision(Precision.fixedFraction(places))
              .format(value)
              .toString();
      assertThat(format(Samples.placeholder('f', places), value, FORMATTERS.get(ULocale.US)))
          .isEqualTo(expected);
    }
    BigDecimal digits = DecimalDigits.roundToSignificantDigits(Math.abs(value), 17);
    assertThat(Double.parseDouble(digits.toString())).isEqualTo(Math.abs(value));
    assertThat(digits.precision())
        .isAtMost(BigDecimal.valueOf(value).stripTrailingZeros().precision());
  }

  @Test
  void valuesThatAreNotFinite() {
    for (double value :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      assertMatchesIcuInEveryLocale(Samples.placeholder('f', 2), value, icu -> icu);
    }
  }

  @Test
  void aLocaleMayAskForLatinOrItsNativeDigits() {
    for (ULocale locale : Samples.LOCALES) {
      String own =
          NumberingSystem.getInstance(locale.setKeywordValue("numbers", "native")).getName();
      for (String system : List.of("latn", own)) {
        ULocale asked = locale.setKeywordValue("numbers", system);
        assertWithMessage("%s", asked)
            .that(
                format(
                    Samples.placeholder('f', 1),
                    -1234567890.5,
                    new DigitFormatter(asked.toLocale())))
            .isEqualTo(NumberFormatter.withLocale(asked).format(-1234567890.5).toString());
      }
    }
  }

  private static void assertMatchesIcuInEveryLocale(
      PrintfSlot placeholder, Number value, UnaryOperator<LocalizedNumberFormatter> settings) {
    for (ULocale locale : Samples.LOCALES) {
      // ICU4J cuts the digits of an exponent in half when they take two chars each.
      if (placeholder.conversion == 'e' && FORMATTERS.get(locale).zeroDigit().length() > 1) {
        continue;
      }
      assertWithMessage("%s in %s", value, locale)
          .that(format(placeholder, value, FORMATTERS.get(locale)))
          .isEqualTo(settings.apply(NumberFormatter.withLocale(locale)).format(value).toString());
    }
  }

  private static String format(PrintfSlot placeholder, Number value, DigitFormatter formatter) {
    return placeholder.format(new Object[] {value}, formatter);
  }
}
