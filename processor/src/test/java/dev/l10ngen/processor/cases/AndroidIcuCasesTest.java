package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests ICU messages in Android's strings, against ICU4J. */
class AndroidIcuCasesTest {
  private static final String RETRY = "Next try in {wait, plural, one {# hour} other {# hours}}";

  @TempDir Path root;

  private Case withStrings(String... texts) {
    Case given = new Case(root.resolve("src/main/resources"));
    write(given, "values", texts);
    return given;
  }

  private static void write(Case given, String folder, String... texts) {
    given
        .cli()
        .writeFile(
            "res/" + folder + "/strings.xml",
            IntStream.range(0, texts.length)
                .mapToObj(it -> "<string name=\"k" + it + "\">" + texts[it] + "</string>\n")
                .collect(Collectors.joining("", "<resources>\n", "</resources>\n")));
  }

  private static String formatWithIcu(String tag, String pattern, Map<String, Object> arguments) {
    return new com.ibm.icu.text.MessageFormat(pattern, Locale.forLanguageTag(tag))
        .format(arguments);
  }

  @Test
  void aMessageGetsATypedAccessorAndEveryCheck() {
    Case given = Case.of("mobile/android-icu", root);
    assertThat(given.found())
        .containsExactly("plural-form it retry", "placeholder-mismatch it hello");
    GeneratedCode app = given.app("res");
    for (int wait : List.of(1, 2, 1000)) {
      assertThat(app.callAccessor("L10n.retry", "en", wait))
          .isEqualTo(formatWithIcu("en", RETRY, Map.of("wait", wait)));
    }
    assertThat(app.callAccessor("L10n.hello", "it", "Ann")).isEqualTo("Hello Ann");
    assertThat(FileHelpers.readString(app.sourceFile("L10n.java"))).contains("hello(Object guest)");
  }

  @Test
  void theAccessorOfTheEarlierReleaseStillReturnsThePattern() throws NoSuchMethodException {
    Case given = withStrings(RETRY);
    String german = "Wieder in {wait, plural, one {# Stunde} other {# Stunden}}";
    write(given, "values-de", german);
    Method released = given.app("res").loadClass("L10n").getMethod("k0", Locale.class);
    assertThat(released.isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(GeneratedCode.invokeStatic(released, Locale.GERMAN)).isEqualTo(german);
  }

  @Test
  void androidDecodesATextBeforeIcuParsesIt() {
    Case given =
        withStrings(
            "{who, select,\n    cat {It\\'s <b>{name}</b>}\n    other {\\'{\\'{name}\\'}\\'}\n  }",
            "%1$d of {{all}}");
    GeneratedCode app = given.app("res");
    for (String who : List.of("cat", "dog")) {
      assertThat(app.callAccessor("L10n.k0", "en", who, "Tom"))
          .isEqualTo(
              formatWithIcu(
                  "en",
                  "{who, select, cat {It's {name}} other {'{'{name}'}'} }",
                  Map.of("who", who, "name", "Tom")));
    }
    assertThat(app.callAccessor("L10n.k1", "en", 3L)).isEqualTo("3 of {{all}}");
  }

  @Test
  void aFewNamesAmongFormatStringsStayTextUntilTheProjectSaysOtherwise() {
    Case given = withStrings("Use {title} in a file name", "%s files", "%d folders");
    write(given, "values-de", "Nimm {Titel}", "%s Dateien", "%d Ordner");
    assertThat(given.found()).isEmpty();
    assertThat(given.cli().run("check .").toString())
        .contains("To make them parameters, set syntax to ICU");
    assertThat(given.found("--option", "syntax=ICU")).containsExactly("placeholder-mismatch de k0");

    given.cli().writeFile("build.gradle", "plugins { id 'app.cash.paraphrase' }\n");
    assertThat(given.found()).containsExactly("placeholder-mismatch de k0");
  }

  @Test
  void anApostropheIsReportedOnlyIfIcuIsCertain() {
    Case given = withStrings("The {name}");
    write(given, "values-fr", "L\\'{name}");
    assertThat(given.found()).isEmpty();
    assertThat(given.app("res").callAccessor("L10n.k0", "fr", "ami")).isEqualTo("L'ami");
    assertThat(given.found("--option", "syntax=ICU")).containsExactly("apostrophe fr k0");
  }

  @Test
  void aMalformedBaseMessageIsAWarningAndStaysText() {
    String malformed = "{n, plural, one {# file}}";
    Case given = withStrings(malformed, "Done");
    write(given, "values-de", malformed, "Fertig, {name}");
    assertThat(given.found())
        .containsExactly("placeholder-style en k0", "placeholder-mismatch de k1");
    assertThat(given.app("res").callAccessor("L10n.k0", "en")).isEqualTo(malformed);
  }
}
