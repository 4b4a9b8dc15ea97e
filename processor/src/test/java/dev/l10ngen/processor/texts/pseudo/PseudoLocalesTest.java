package dev.l10ngen.processor.texts.pseudo;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the texts that generated code returns in the pseudo-locales en-XA and ar-XB. */
class PseudoLocalesTest {
  private static GeneratedCode app;

  @BeforeAll
  static void build(@TempDir Path root) {
    app =
        new FixtureProject(root)
            .writeStrings(
                "en",
                "hi = \"Hello %@, you have %d%% left\";",
                "link = \"<a href=\\\"https://x.org/%@\\\">Open</a> &amp; go\";",
                "none = \"\";")
            .writeResource(
                "en.lproj/Localizable.stringsdict",
                PluralFileFixtures.plist(
                    PluralFileFixtures.plural(
                        "apples",
                        "%#@n@",
                        PluralFileFixtures.variable("n", "d", "one=An apple", "other=%d apples"))))
            .compileAndLoad("-Al10ngen.pseudoLocales");
  }

  @Test
  void accentedAndLongerWithArgumentsIntact() {
    String text = app.callAccessor("L10n.hi", "en-XA", "Zoe", 5);
    assertThat(text).matches("\\[Ĥéļļó Zoe, ýóú ĥáṽé 5% ļéƒţ[ ~]+]");
    assertThat((double) text.length()).isAtLeast(1.3 * "Hello Zoe, you have 5% left".length());
    assertThat(app.callAccessor("L10n.none", "en-XA")).isEmpty();
  }

  @Test
  void pluralsAndMarkupStillWork() {
    assertThat(app.callAccessor("L10n.apples", "en-XA", 1)).startsWith("[Áñ áþþļé ");
    assertThat(app.callAccessor("L10n.apples", "en-XA", 7)).startsWith("[7 áþþļéš ");
    assertThat(app.callAccessor("L10n.link", "en-XA", "id"))
        .startsWith("[<a href=\"https://x.org/id\">Óþéñ</a> &amp; ĝó");
  }

  @Test
  void rightToLeftExceptForTheArguments() {
    String text = app.callAccessor("L10n.hi", "ar-XB", "Zoe", 5);
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    assertThat(bidi.baseIsLeftToRight()).isFalse();
    assertThat(bidi.getLevelAt(text.indexOf("Hello")) % 2).isEqualTo(1);
    assertThat(bidi.getLevelAt(text.indexOf("Zoe")) % 2).isEqualTo(0);
  }

  @Test
  void realLocalesNeverGetPseudoTexts() {
    assertThat(app.translations().locales().stream().map(Locale::toLanguageTag))
        .containsExactly("en", "en-XA", "ar-XB");
    for (String tag : List.of("en-US", "en-GB", "ar", "ar-EG")) {
      assertWithMessage(tag).that(app.callAccessor("L10n.apples", tag, 1)).isEqualTo("An apple");
    }
  }
}
