package dev.l10ngen.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.util.ULocale;
import dev.l10ngen.runtime.cldr.LocaleId;
import dev.l10ngen.runtime.cldr.PluralRules;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * Tests that the runtime selects the same plural category as ICU4J in every locale that ICU4J
 * knows.
 */
class PluralTest {
  private static final DigitFormatter ENGLISH = new DigitFormatter(Locale.ENGLISH);
  private static final CompiledTemplate[] CATEGORY_NAMES =
      PluralRules.CATEGORIES.stream()
          .map(name -> new CompiledTemplate(new String[] {name}, new TemplateSlot[0]))
          .toArray(CompiledTemplate[]::new);
  private static final List<Language> LANGUAGES =
      Stream.concat(
              Samples.LOCALES.stream(),
              Stream.of(com.ibm.icu.text.PluralRules.getAvailableULocales()))
          .map(Language::new)
          .collect(Collectors.toList());

  private static final class Language {
    final ULocale locale;
    final PluralRules ours;
    final com.ibm.icu.text.PluralRules icu;

    Language(ULocale locale) {
      this.locale = locale;
      ours = PluralRules.cardinal(LocaleId.of(locale.toLocale()));
      icu = com.ibm.icu.text.PluralRules.forLocale(locale);
    }
  }

  @Provide
  Arbitrary<Long> counts() {
    // ICU4J reads the operand n as a double.
    return Samples.counts().map(count -> count % (1L << 53));
  }

  @Provide
  Arbitrary<Double> decimals() {
    return Samples.decimals();
  }

  @Test
  void everyCountUpTo300() {
    IntStream.rangeClosed(0, 300).forEach(this::wholeNumbers);
  }

  @Test
  void everyTenthUpTo25() {
    IntStream.rangeClosed(0, 250).forEach(tenths -> fractions(tenths / 10.0, 1));
  }

  @Property(seed = "1", tries = 300)
  void wholeNumbers(@ForAll("counts") long count) {
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('d', PrintfStyle.UNSPECIFIED), count, Precision.integer());
  }

  @Property(seed = "2", tries = 300)
  void fractions(@ForAll("decimals") double value, @ForAll @IntRange(max = 6) int places) {
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('f', places), value, Precision.fixedFraction(places));
  }

  @Property(seed = "3", tries = 100)
  void significantDigits(
      @ForAll("decimals") double value, @ForAll @IntRange(min = 1, max = 6) int count) {
    assertMatchesIcuInEveryLocale(
        Samples.placeholder('g', count), value, Precision.maxSignificantDigits(count));
  }

  @Test
  void hugeNumbersGoByTheirLastDigits() {
    assertThat(category("ru", 'd', Long.MAX_VALUE - 6)).isEqualTo("one");
    assertThat(category("ru", 'd', Long.MIN_VALUE)).isEqualTo("many");
    assertThat(category("ru", 'u', -5)).isEqualTo("one"); // 4294967291
    assertThat(category("en", 'd', -1_000_000_000_000_000_001L)).isEqualTo("other");
    assertThat(category("fr", 'g', 1e300)).isEqualTo("many");
  }

  @Test
  void whatIsNotANumberIsOther() {
    assertThat(category("ru", 'f', Double.NaN)).isEqualTo("other");
    assertThat(category("ru", 'f', Double.NEGATIVE_INFINITY)).isEqualTo("other");
  }

  private static String category(String tag, char conversion, Number value) {
    return category(
        PluralRules.cardinal(LocaleId.ofTag(tag)),
        Samples.placeholder(conversion, PrintfStyle.UNSPECIFIED),
        value);
  }

  private static String category(PluralRules rules, PrintfSlot number, Number value) {
    return new PrintfPluralSlot(number, rules, CATEGORY_NAMES, false)
        .format(new Object[] {value}, ENGLISH);
  }

  private static void assertMatchesIcuInEveryLocale(
      PrintfSlot number, Number value, Precision precision) {
    FormattedNumber shown =
        NumberFormatter.withLocale(ULocale.ROOT).precision(precision).format(value);
    for (Language language : LANGUAGES) {
      String actual = category(language.ours, number, value);
      String expected = language.icu.select(shown);
      if (!actual.equals(expected)) {
        assertWithMessage("%s in %s", shown, language.locale).that(actual).isEqualTo(expected);
      }
    }
  }
}
