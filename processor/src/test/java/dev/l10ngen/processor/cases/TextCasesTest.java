package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the cases in {@code cases/texts}, which reproduce inputs that real apps ship. Expectations
 * about Foundation's behaviour are based on its source code.
 */
class TextCasesTest {
  @TempDir Path root;

  private Case of(String name) {
    return Case.of("texts/" + name, root);
  }

  /**
   * Calls an accessor that release 0.1.0 generated, and asserts that it still exists and is
   * deprecated.
   */
  private static Object callLegacyAccessor(
      GeneratedCode app, String name, String tag, Object... arguments)
      throws ReflectiveOperationException {
    List<Class<?>> types = new ArrayList<>(List.of(Locale.class));
    Stream.of(arguments)
        .forEach(it -> types.add(it instanceof Integer ? int.class : CharSequence.class));
    Method method = app.loadClass("L10n").getMethod(name, types.toArray(Class<?>[]::new));
    assertThat(method.isAnnotationPresent(Deprecated.class)).isTrue();
    return GeneratedCode.invokeStatic(
        method,
        Stream.concat(Stream.of(Locale.forLanguageTag(tag)), Stream.of(arguments)).toArray());
  }

  @Test
  void pluralWithoutOther() {
    Case given = of("plural-without-other");
    assertThat(given.found()).containsExactly("plural-form pl cups");
    GeneratedCode app = given.app();
    assertThat(Stream.of(1, 22, 5).map(n -> app.callAccessor("L10n.cups", "pl", n)))
        .containsExactly("1 kubek", "22 kubki", "5 kubków")
        .inOrder();
    given.cli().run("check . --baseline b.json --update-baseline").assertSucceeded();
    assertThat(given.found("--baseline", "b.json")).isEmpty();
  }

  @Test
  void pluralValueTypeWithPercent() {
    Case given = of("plural-value-type-with-percent");
    assertThat(given.found()).containsExactly("plural-form en cups");
    assertThat(given.app().callAccessor("L10n.cups", "en", 1L)).isEqualTo("A cup");
  }

  @Test
  void valueTypeObject() {
    Case given = of("value-type-object");
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.n", "en", 2L)).isEqualTo("2 files");
    assertThat(app.callAccessor("L10n.n", "en", 1L)).isEqualTo("1 file");
  }

  @Test
  void gender() {
    Case given = of("gender");
    assertThat(given.found()).containsExactly("plural-form en name");
    assertThat(given.text()).contains("the newest Foundation");
    GeneratedCode app = given.app();
    assertThat(Stream.of(0, 1, 2, 101).map(n -> app.callAccessor("L10n.name", "en", "Sam", n)))
        .containsExactly(
            "Sam is his name", "Sam is her name", "Sam is their name", "Sam is their name")
        .inOrder();
  }

  @Test
  void pluralCountNotFirst() {
    Case given = of("plural-count-not-first");
    String english = given.cli().readFile("en.lproj/Localizable.stringsdict");
    given
        .cli()
        .writeFile("de.lproj/Localizable.stringsdict", english.replace("Seen by", "Gesehen von"))
        .writeFile("de.lproj/Localizable.strings", "ok = Gut;");
    assertThat(given.found()).containsExactly("plural-form en seen");
    assertThat(given.text()).contains("Write %2$#@n@.");
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.seen", "en", "Sam", 1)).isEqualTo("Seen by Sam and 1 other");
    assertThat(app.callAccessor("L10n.seen", "de", "Sam", 2))
        .isEqualTo("Gesehen von Sam and 2 others");
  }

  @Test
  void manualKeyArguments() throws ReflectiveOperationException {
    Case given = of("manual-key-args");
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.liked", "de", 2L)).isEqualTo("mögen das");
    assertThat(callLegacyAccessor(app, "liked", "de")).isEqualTo("liked this");
  }

  @Test
  void variantNumbering() throws ReflectiveOperationException {
    Case given = of("variant-numbering");
    assertThat(given.found())
        .containsExactly(
            "placeholder-style en files",
            "placeholder-style en ratings",
            "placeholder-style en geese");
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.same", "en", 3)).isEqualTo("3 files are left");
    assertThat(app.callAccessor("L10n.same", "en", 1)).isEqualTo("1 file is left");
    assertThat(app.callAccessor("L10n.geese", "en", 2, 5)).isEqualTo("2 geese on 5 fields");
    assertThat(callLegacyAccessor(app, "same", "en", 3, 7)).isEqualTo("3 files are left");
  }

  @Test
  void dictLeniency() throws ReflectiveOperationException {
    Case given = of("dict-leniency");
    assertThat(given.found())
        .containsExactly(
            "plural-form en notype",
            "plural-form en nospec",
            "plural-form en hyphen",
            "placeholder-style en prose");
    GeneratedCode app = given.app();
    assertThat(
            GeneratedCode.invokeStatic(
                app.loadClass("L10n").getMethod("documented", Locale.class, double.class),
                Locale.US,
                2.5))
        .isEqualTo("2.5 miles");
    assertThat(callLegacyAccessor(app, "documented", "en", "x")).isEqualTo("0.0 miles");
  }

  @Test
  void deviceVariantIgnored() throws ReflectiveOperationException {
    Case given = of("device-variant-ignored");
    assertThat(given.found()).containsExactly("placeholder-mismatch de count");
    assertThat(given.text()).contains("its text for \"mac\"");
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.open", "en", "Help")).isEqualTo("Tap here");
    assertThat(app.callAccessor("L10n.count", "de", 2L)).isEqualTo("2 Mal tippen");
    assertThat(callLegacyAccessor(app, "open", "de")).isEqualTo("Hier tippen");
  }

  @Test
  void missingDollarSwap() {
    Case given = of("missing-dollar-swap");
    assertThat(given.found()).containsExactly("placeholder-style de invited");
    assertThat(given.text())
        .containsMatch("(?s)has %2@, in which the digit is a width.*Write %2\\$@");
  }

  @Test
  void noPositionWarning() {
    Case given = of("no-position-warning");
    assertThat(given.found()).isEmpty();
    assertThat(given.found("--rules", "placeholder-position=warning"))
        .containsExactly("placeholder-position en pair");
  }

  @Test
  void namedPlaceholderReorder() {
    Case given = of("named-placeholder-reorder");
    assertThat(given.found()).isEmpty();
    assertThat(given.app().callAccessor("L10n.hi", "hu", "Béla", "Bartók"))
        .isEqualTo("Szia Bartók Béla");
  }

  @Test
  void oneVariantDropsArgument() {
    Case given = of("one-variant-drops-argument");
    assertThat(given.found())
        .containsExactly(
            "implied-quantity fr pens", "implied-quantity ru pens", "placeholder-dropped ru shops");
    assertThat(given.text()).containsMatch("(?s)fr also uses for 0.*ru also uses for 21");
  }

  @Test
  void percentProseDropsTranslation() {
    Case given = of("percent-prose-drops-translation");
    assertThat(given.found()).isEmpty();
    GeneratedCode app = given.app();
    assertThat(app.callAccessor("L10n.mix", "de")).isEqualTo("50 %ige Mischung");
    assertThat(app.callAccessor("L10n.help", "de"))
        .isEqualTo("https://example.com/hilfe/%c3%bcber");
  }

  @Test
  void inflectMarkup() {
    Case given = of("inflect-markup");
    assertThat(given.found()).containsExactly("plural-form en cats");
    assertThat(given.text()).contains("Write a plural");
    assertThat(given.app().callAccessor("L10n.cats", "en", 2L)).isEqualTo("You have 2 cat");
  }

  @Test
  void colonMisdiagnosed() {
    assertThat(of("colon-misdiagnosed").text())
        .contains(":1:8: error: expected \"=\" after the key \"title\", but found \":\"");
  }

  @Test
  void aRegionalLocaleCanBeTheBase() {
    Case given = of("regional-base-refused");
    assertThat(given.found()).isEmpty();
    assertThat(given.app().callAccessor("L10n.a", "ko")).isEqualTo("A");
    assertThat(new FixtureProject(root).compileAndLoad().callAccessor("L10n.a", "de"))
        .isEqualTo("B");
  }

  @Test
  void colorsOnCatalog() {
    String stderr = of("colors-on-catalog").cli().run("colors C.xcassets").assertFailed(1);
    assertThat(stderr.lines().filter(line -> line.contains("error:"))).hasSize(1);
    assertThat(stderr).contains("Use xcassets");
  }

  @Test
  void storyboardBackup() {
    CliRunner cli =
        of("storyboard-backup")
            .cli()
            .writeFile("UI/en.lproj/A.strings", "a = b;")
            .writeFile("UI/en.lproj/A~.strings", "broken");
    assertThat(
            cli.run("ib UI")
                .assertSucceeded()
                .lines()
                .filter(line -> line.contains("storyboardName = ")))
        .hasSize(1);
    cli.run("strings UI").assertSucceeded();
  }
}
