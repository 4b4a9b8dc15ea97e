package dev.l10ngen.core.locale;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.ibm.icu.impl.ValidIdentifiers;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Compares the lists of languages with those of ICU4J. */
class LanguageListsTest {
  @Test
  void knowsEveryThreeLetterCode() {
    Set<ValidIdentifiers.Datasubtype> assigned =
        EnumSet.of(ValidIdentifiers.Datasubtype.regular, ValidIdentifiers.Datasubtype.deprecated);
    for (int i = 0; i < 26 * 26 * 26; i++) {
      String code = new String(new int[] {'a' + i / 676, 'a' + i / 26 % 26, 'a' + i % 26}, 0, 3);
      assertWithMessage(code)
          .that(LanguageCodes.contains(code))
          .isEqualTo(
              ValidIdentifiers.isValid(ValidIdentifiers.Datatype.language, assigned, code) != null);
    }
  }

  @Test
  void knowsWhichLanguagesHavePluralRules() {
    for (ULocale locale : PluralRules.getAvailableULocales()) {
      if (!locale.getName().equals("root")) {
        assertWithMessage(locale.getName())
            .that(LocalePluralRules.hasRules(LocaleNames.parse(locale.getName()).orElseThrow()))
            .isTrue();
      }
    }
    assertThat(LocalePluralRules.hasRules(Locale.forLanguageTag("got"))).isFalse();
  }
}
