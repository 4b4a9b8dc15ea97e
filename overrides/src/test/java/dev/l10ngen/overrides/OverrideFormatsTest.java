package dev.l10ngen.overrides;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests overrides in Apple's and Android's formats, and for tables of another format. */
class OverrideFormatsTest {
  private static final Locale POLISH = Locale.forLanguageTag("pl");

  @TempDir Path root;

  private Shop appleApp() throws IOException {
    return Shop.compile(
        root,
        "Localizable.strings",
        "en.lproj/Localizable.strings",
        "\"title\" = \"Shop\"; \"bye\" = \"Bye\"; \"apples\" = \"%d apples\"; \"hi\" = \"Hi %@\";",
        "pt-PT.lproj/Localizable.strings",
        "\"title\" = \"Loja\"; \"bye\" = \"Adeus\";");
  }

  @Test
  void stringsAndPluralsAddALanguageWithItsOwnRules() throws IOException {
    Shop shop =
        appleApp()
            .write("pl.lproj/Localizable.strings", "\"hi\" = \"Cześć %d\"; \"title\" = \"Sklep\";")
            .write(
                "pl.lproj/Localizable.stringsdict",
                """
            <plist version="1.0"><dict><key>apples</key><dict>
              <key>NSStringLocalizedFormatKey</key><string>%#@n@</string>
              <key>n</key><dict>
                <key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
                <key>NSStringFormatValueTypeKey</key><string>d</string>
                <key>one</key><string>%d jabłko</string><key>few</key><string>%d jabłka</string>
                <key>many</key><string>%d jabłek</string><key>other</key><string>%d jabłka</string>
              </dict>
            </dict></dict></plist>
            """);
    TextOverrides overrides = shop.load();
    overrides.install();

    assertThat(Shop.rejections(overrides)).containsExactly("hi placeholder-mismatch");
    assertThat(shop.text(POLISH, "title")).isEqualTo("Sklep");
    assertThat(shop.text(POLISH, "apples", 22)).isEqualTo("22 jabłka");
    assertThat(shop.text(POLISH, "apples", 25)).isEqualTo("25 jabłek");
  }

  @Test
  void aNewRegionKeepsTheTextsThatItsReadersHad() throws IOException {
    Shop shop = appleApp();
    Locale brazil = Locale.forLanguageTag("pt-BR");
    shop.override(brazil, "title", "Lojinha")
        .plus(shop.override(Locale.ROOT, "bye", "Later"))
        .install();

    assertThat(shop.text(brazil, "title")).isEqualTo("Lojinha");
    assertThat(shop.text(brazil, "bye")).isEqualTo("Adeus");
    assertThat(shop.text(Locale.forLanguageTag("pt-PT"), "title")).isEqualTo("Loja");
    assertThat(shop.text(Locale.UK, "bye")).isEqualTo("Later");
  }

  @Test
  void aFileWithASyntaxErrorChangesNothing() throws IOException {
    Shop shop =
        appleApp().write("en.lproj/Localizable.strings", "\"title\" = \"Store\";\n\"bye\" = \"Lat");
    shop.load().install();
    assertThat(Shop.rejections(shop.load())).containsExactly("bye syntax");
    assertThat(shop.text(Locale.US, "title")).isEqualTo("Shop");
  }

  @Test
  void aCatalogOrAPropertiesFileCanOverrideStrings() throws IOException {
    Shop shop =
        appleApp()
            .write(
                "Localizable.xcstrings",
                """
            {"sourceLanguage": "en", "strings": {"hi": {"localizations": {"de": {"stringUnit": {"state": "translated", "value": "Hallo %@"}}}}}}
            """)
            .write("Localizable_fr.properties", "hi=Salut {0}\n");
    assertThat(shop.load().findings()).isEmpty();
    shop.load().install();

    assertThat(shop.text(Locale.US, "hi", "Al")).isEqualTo("Hi Al");
    assertThat(shop.text(Locale.GERMAN, "hi", "Al")).isEqualTo("Hallo Al");
    assertThat(shop.text(Locale.FRENCH, "hi", "Al")).isEqualTo("Salut Al");
  }

  @Test
  void androidsStringsPluralsAndArrays() throws IOException {
    Shop shop =
        Shop.compile(
                root,
                "values",
                "values/strings.xml",
                """
        <resources>
          <string name="title">Shop</string><string name="sale">50% off</string>
          <string-array name="sizes"><item>S</item><item>L</item></string-array>
          <plurals name="songs"><item quantity="one">%d song</item><item quantity="other">%d songs</item></plurals>
        </resources>
        """)
            .write(
                "values-de/more.xml",
                """
        <resources>
          <string-array name="title"><item>Laden</item></string-array><string name="sale">50% weniger</string>
          <string-array name="sizes"><item>Klein</item><item>Groß</item></string-array>
          <plurals name="songs"><item quantity="one">Ein Lied</item><item quantity="other">%d Lieder</item></plurals>
        </resources>
        """);
    shop.load().install();

    assertThat(Shop.rejections(shop.load())).containsExactly("title placeholder-mismatch");
    assertThat(shop.text(Locale.GERMAN, "sale")).isEqualTo("50% weniger");
    assertThat(shop.text(Locale.GERMAN, "songs", 1)).isEqualTo("Ein Lied");
    assertThat(shop.text(Locale.GERMAN, "songs", 3)).isEqualTo("3 Lieder");
    assertThat(shop.text(Locale.GERMAN, "sizes")).isEqualTo("Klein\nGroß\n");
    assertThat(Shop.rejections(shop.override(Locale.GERMAN, "sizes", "Klein")))
        .containsExactly("sizes placeholder-mismatch");
    assertThat(
            shop.override(Locale.FRENCH, "songs", "Titres : %d")
                .callIn(() -> shop.text(Locale.FRENCH, "songs", 3)))
        .isEqualTo("Titres : 3");
  }

  @Test
  void namedArgumentsKeepTheirPositions() throws IOException {
    Shop shop =
        Shop.compile(
            root,
            "messages.properties",
            "messages.properties",
            "cart={name} has {count, plural, one {# item} other {# items}}\n");
    shop.override(Locale.GERMAN, "cart", "{count, plural, one {# Teil} other {# Teile}} bei {name}")
        .install();
    assertThat(shop.text(Locale.GERMAN, "cart", "Ann", 2)).isEqualTo("2 Teile bei Ann");
    assertThat(Shop.rejections(shop.override(Locale.GERMAN, "cart", "{nmae}")))
        .containsExactly("cart placeholder-mismatch");
  }
}
