package dev.l10ngen.runtime;

import com.ibm.icu.util.ULocale;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Provides numbers and locales for the property tests that compare the runtime with ICU4J. */
final class Samples {
  static final List<ULocale> LOCALES = List.of(ULocale.getAvailableLocales());

  private Samples() {}

  static Arbitrary<Long> counts() {
    return Arbitraries.oneOf(
        Arbitraries.longs().between(-20, 1200),
        Arbitraries.longs().between(0, 200).map(n -> n * 1000),
        Arbitraries.longs().between(0, 50).map(n -> n * 100_000),
        Arbitraries.longs());
  }

  /** Returns short decimals, as people write them, because rounding ties occur among those. */
  static Arbitrary<Double> decimals() {
    return Combinators.combine(
            Arbitraries.longs().between(-99_999_999, 99_999_999),
            Arbitraries.integers().between(0, 6))
        .as((digits, scale) -> Double.parseDouble(digits + "e-" + scale));
  }

  static Arbitrary<Double> doubles() {
    Arbitrary<Double> any =
        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
            .filter(Double::isFinite);
    return Arbitraries.oneOf(
        decimals(), any, Arbitraries.randomValue(random -> random.nextDouble() * 1e9));
  }

  static PrintfSlot placeholder(char conversion, int precision) {
    return new PrintfSlot(
        conversion,
        0,
        new PrintfStyle(0, PrintfStyle.UNSPECIFIED, precision),
        PrintfStyle.UNSPECIFIED,
        PrintfStyle.UNSPECIFIED);
  }
}
