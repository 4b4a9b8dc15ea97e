package dev.l10ngen.processor.texts.android;

import static com.google.common.truth.Truth.assertThat;
import static dev.l10ngen.processor.texts.android.ResApp.array;
import static dev.l10ngen.processor.texts.android.ResApp.plurals;
import static dev.l10ngen.processor.texts.android.ResApp.string;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the code and the findings that come from Android's XML resources. */
class ResourcesTest {
  private ResApp app;

  @BeforeEach
  void start(@TempDir Path root) {
    app = new ResApp(root);
  }

  @Test
  void eachKindOfResourceHasItsAccessor() {
    app.file(
            "values",
            "<!-- Opens the day. -->",
            string("hello", "Hi <xliff:g id=\"user_name\">%1$s</xliff:g>, %2$d and %2$,d"),
            string("off", "Off"),
            plurals("apples", "one=An apple", "other=%d apples"),
            array("modes", "@string/off", "On: %s", ""),
            array("none"))
        .file(
            "values-de",
            string("hello", "Hallo %1$s, %2$,d"),
            string("off", "Aus"),
            plurals("apples", "one=Ein Apfel", "other=%d Äpfel"),
            array("none"));

    GeneratedCode code = app.project().compileAndLoad();

    assertThat(code.callAccessor("L10n.hello", "en", "Al", 2500L))
        .isEqualTo("Hi Al, 2500 and 2,500");
    assertThat(code.callAccessor("L10n.hello", "de", "Al", 2500L)).isEqualTo("Hallo Al, 2.500");
    assertThat(code.callAccessor("L10n.apples", "de", 1L)).isEqualTo("Ein Apfel");
    assertThat(code.callStatic("L10n.modes", Locale.GERMAN))
        .isEqualTo(List.of("Aus", "On: %s", ""));
    assertThat(code.callStatic("L10n.none", Locale.GERMAN)).isEqualTo(List.of());
    assertThat(code.translations().table("strings").format(Locale.ENGLISH, "modes"))
        .isEqualTo("Off\nOn: %s\n\n");
    assertThat(FileHelpers.readString(code.sourceFile("L10n.java")))
        .containsMatch("(?s)Opens the day.*hello\\(Object userName, long p2\\)");
    assertThat(Files.exists(code.sourceFile("L10n.swift"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      One file                   | %d files                    | long count
      File deleted               | Files deleted               | long count
      %1$d of %2$d file          | %1$d of %2$d files          | long p1, long count
      In %1$d, one more byte     | In %1$d, %2$,d more bytes   | long p1, long count
      %s byte                    | %s bytes                    | long count
      1 hour                     | %s hours                    | long count
      %s is typing               | %s are typing               | Object p1, long count
      %s added a photo           | %s added photos             | Object p1, long count
      """)
  void aPluralTakesItsCountOnce(String one, String other, String parameters) {
    app.file("values", plurals("key", "one=" + one, "other=" + other));

    assertThat(FileHelpers.readString(app.build().sourceFile("L10n.java")))
        .contains("key(" + parameters + ")");
  }

  @Test
  void aCommentCanSayWhichArgumentCounts() {
    app.file(
        "values",
        "<!-- l10ngen:count 2 -->",
        plurals("top", "one=The top article of %d", "other=The top articles of %d"));

    assertThat(app.build().callAccessor("L10n.top", "en", 2026L, 1L))
        .isEqualTo("The top article of 2026");
    assertThat(
            app.file("values", "<!-- l10ngen:count last -->", plurals("top", "one=x", "other=x"))
                .found())
        .containsExactly("error directive en top");
  }

  @Test
  void aTextThatIsNotAFormatStringIsShownUnchanged() {
    app.file(
        "values",
        "<string name=\"a\" formatted=\"false\">Use %s or %d</string>",
        string("b", "50% off"),
        string("c", "https://example.com/a%20dog"),
        "<plurals name=\"d\" formatted=\"false\"><item quantity=\"other\">%d%%</item></plurals>");

    GeneratedCode code = app.build();

    assertThat(code.callAccessor("L10n.a", "en")).isEqualTo("Use %s or %d");
    assertThat(code.callAccessor("L10n.b", "en")).isEqualTo("50% off");
    assertThat(code.callAccessor("L10n.c", "en")).isEqualTo("https://example.com/a%20dog");
    assertThat(code.callAccessor("L10n.d", "en", 3L)).isEqualTo("3%");
  }

  @Test
  void aFileIsATableAndAFolderIsOne() {
    app.file(
            "values",
            string("a", "A"),
            string("b", "@string/c"),
            plurals("a", "other=%d As"),
            string("system", "@android:string/ok"))
        .file("values/more.xml", string("c", "C"))
        .file(
            "values-de/all.xml",
            string("a", "Ä"),
            string("c", "Zeh"),
            plurals("a", "one=%d Ä", "other=%d Äs"))
        .file("values-night", string("a", "Dark"));

    GeneratedCode file = app.build();
    app.project().annotatePackage("\"values\"");
    GeneratedCode folder = app.build();

    assertThat(file.accessors().keySet()).containsExactly("L10n.a", "L10n.b", "L10n.Plurals.a");
    assertThat(file.callAccessor("L10n.b", "de")).isEqualTo("Zeh");
    assertThat(file.callAccessor("L10n.Plurals.a", "de", 1L)).isEqualTo("1 Ä");
    assertThat(folder.translations().table("strings").keys())
        .containsExactly("a", "b", "c", "plurals.a");
    assertThat(folder.translations().locales()).containsExactly(Locale.ENGLISH, Locale.GERMAN);
  }

  @Test
  void problemsAreWarningsAndAffectOneEntryAtMost() {
    app.file(
            "values",
            string("count", "%d files"),
            string("plain", "Plain"),
            string("quote", "It's"),
            string("bold", "<b>Bold</b>"),
            string("gone", "Gone"),
            string("twice", "1"),
            string("twice", "2"),
            string("odd", "%d% done%"),
            plurals("days", "one=%d day", "other=%d days"))
        .file(
            "values-ru",
            string("count", "%f файлов"),
            string("plain", "%s"),
            string("quote", "\\u12x"),
            string("bold", "Жирный"),
            string("extra", "Лишний"),
            string("twice", "2"),
            string("odd", "%"),
            plurals("days", "one=%d день"));

    GeneratedCode code = app.build();

    assertThat(app.found())
        .containsExactly(
            "apostrophe en quote",
            "duplicate-key en twice",
            "placeholder-style en odd",
            "placeholder-mismatch ru count",
            "placeholder-mismatch ru plain",
            "unknown-escape ru quote",
            "markup ru bold",
            "missing-key ru gone",
            "redundant-key ru extra",
            "plural-form ru days");
    assertThat(code.callAccessor("L10n.count", "ru", 3L)).isEqualTo("3 files");
    assertThat(code.callAccessor("L10n.quote", "ru")).isEqualTo("It's");
    assertThat(code.callAccessor("L10n.days", "ru", 5L)).isEqualTo("5 days");
  }

  @Test
  void anItemThatNoCountSelectsMayBeMissingOrEmpty() {
    String[] whole = {"one=%d dzień", "few=%d dni", "many=%d dni"};
    app.file(
            "values",
            plurals("a", "one=%d day", "other=%d days"),
            plurals("b", "one=%d day", "other=%d days"))
        .file(
            "values-pl", plurals("a", whole), plurals("b", whole[0], whole[1], whole[2], "other="));

    assertThat(app.found()).isEmpty();
  }

  @Test
  void lintSuppressionsInTheFilesAreApplied() {
    app.file(
            "values",
            string("a", "A"),
            "<string name=\"b\" translatable=\"false\">B</string>",
            "<string name=\"c\" tools:ignore=\"Typos, MissingTranslation\">C</string>",
            "<string name=\"d\" tools:ignore=\"Typos\">D</string>")
        .file("values/donottranslate.xml", string("e", "E"))
        .file("values-qq", string("a", "A note with %s"))
        .file(
            "values-de",
            string("a", "Ä"),
            "<string name=\"z\" tools:ignore=\"ExtraTranslation\">Z</string>");

    assertThat(app.found()).containsExactly("missing-key de d");
    assertThat(FileHelpers.readString(app.build().sourceFile("L10n.java")))
        .contains("A note with %s");
  }

  @Test
  void aValuesFolderOfAnotherToolIsSkipped() {
    app.cli()
        .writeFile("chart/values/beans.xml", "<beans/>")
        .writeFile("chart/values/part.xml", "<a/><b/>");

    assertThat(app.file("values", string("a", "A")).found()).isEmpty();
  }

  @Test
  void noOtherFileIsOpenedForAnEntity() {
    app.cli()
        .writeFile("res/values/secret.txt", "secret")
        .writeFile(
            "res/values/strings.xml",
            "<!DOCTYPE resources [<!ENTITY e SYSTEM \"secret.txt\">]>"
                + ResApp.resources(string("a", "&e;")));

    assertThat(app.cli().run("check .").assertFailed())
        .contains("it includes secret.txt, but external files are not read");
  }

  @Test
  void referencesInCodeAndXmlAreUsesAndTheRestIsPruned() {
    String[] used = {
      string("in_code", "1"),
      string("in_layout", "2"),
      string("in_array", "3"),
      array("the_list", "@string/in_array"),
      plurals("in_binding", "other=%d"),
      string("kept_too", "4")
    };
    String[] all =
        Stream.concat(
                Stream.of(used),
                Stream.of(
                    "    <!-- Old. -->",
                    "    " + string("left_over", "left_over") + " <!-- Very. -->"))
            .toArray(String[]::new);
    app.file("values", all).file("values-de", all);
    app.cli()
        .writeFile("java/Main.kt", "val a = getString(R.string.in_code) + R.array.the_list")
        .writeFile(
            "res/layout/main.xml",
            "<View a=\"@string/in_layout\" b=\"@{@plurals/in_binding(n, n)}\" tools:keep=\"@string/kept_*\"/>");

    assertThat(app.found("--sources", ".", "--rules", "plural-category=off"))
        .containsExactly("unused-key en left_over");
    app.cli().run("prune . --sources . --write").assertSucceeded();
    assertThat(app.cli().readFile("res/values/strings.xml")).isEqualTo(ResApp.resources(used));
    assertThat(app.cli().readFile("res/values-de/strings.xml")).isEqualTo(ResApp.resources(used));
  }

  @Test
  void coloursInValuesHaveTheirAlphaFirstUnlessTheUserSaysOtherwise() {
    app.file("values/colors.xml", "<color name=\"shade\">#80112233</color>");
    Function<String, String> generated =
        more -> {
          app.project()
              .writeSource(
                  "package-info",
                  "@dev.l10ngen.GenerateColors(value = \"values/colors.xml\""
                      + more
                      + ") package app;");
          return FileHelpers.readString(app.build().sourceFile("ColorName.swift"));
        };

    assertThat(generated.apply("")).contains("0x11223380");
    assertThat(generated.apply(", colorFormat = dev.l10ngen.GenerateColors.Format.RGBA"))
        .contains("0x80112233");
    assertThat(app.cli().run("colors res/values/colors.xml").assertSucceeded())
        .contains("0x80112233");
  }

  @Test
  void aFolderWithApplesFilesKeepsItsNames() {
    app.file("values", string("a", "A"));
    app.cli()
        .writeFile("res/en.lproj/Localizable.strings", "\"b\" = \"B\";")
        .writeFile("res/messages.properties", "c=C");
    app.project().annotatePackage("\"../res\"");

    assertThat(app.build().accessors().keySet()).containsExactly("L10n.b");
    assertThat(app.cli().run("strings res").assertSucceeded()).doesNotContain("\"a\"");
  }
}
