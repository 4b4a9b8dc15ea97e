package dev.l10ngen.core.locale;

import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.PluralRules.SampleType;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalePluralRulesTest {
  @Test
  void usedCategoriesAreThoseForWhichCldrHasSamples() {
    for (ULocale locale : PluralRules.getAvailableULocales()) {
      PluralRules rules = PluralRules.forLocale(locale);
      List<String> whole =
          rules.getKeywords().stream()
              .filter(keyword -> !rules.getSamples(keyword, SampleType.INTEGER).isEmpty())
              .toList();
      assertWithMessage("%s", locale)
          .that(keywords(locale, false))
          .containsExactlyElementsIn(whole);
      assertWithMessage("%s", locale)
          .that(keywords(locale, true))
          .containsExactlyElementsIn(rules.getKeywords());
    }
  }

  private static List<String> keywords(ULocale locale, boolean fractions) {
    return LocalePluralRules.usedCategories(locale.toLocale(), fractions).stream()
        .map(PluralCategory::keyword)
        .toList();
  }
}
