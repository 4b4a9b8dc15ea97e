package dev.l10ngen.processor.texts.apple;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.l10ngen.core.testing.PluralFileFixtures.stringCatalog;
import static dev.l10ngen.core.testing.PluralFileFixtures.stringUnit;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the code and the findings that come from a String Catalog ({@code .xcstrings}). */
class CatalogTest {
  private static final String FILE = "Localizable.xcstrings";

  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root).annotatePackage('"' + FILE + '"');
  }

  private GeneratedCode build(String catalog) {
    return GeneratedCode.of(project.writeResource(FILE, catalog).compile("-parameters"));
  }

  private static String entry(String key, String locale, String localization) {
    return "'" + key + "': {'localizations': {'" + locale + "': " + localization + "}}";
  }

  private static String plural(String one, String other) {
    return "'variations': {'plural': {'one': "
        + stringUnit(one)
        + ", 'other': "
        + stringUnit(other)
        + "}}";
  }

  @Test
  void takesAKeyAsItsOwnSourceText() {
    GeneratedCode app =
        build(stringCatalog(entry("Open %@", "de", stringUnit("%@ öffnen")), "'Quit': {}"));

    assertThat(app.callAccessor("L10n.open", "en", "a")).isEqualTo("Open a");
    assertThat(app.callAccessor("L10n.open", "de", "a")).isEqualTo("a öffnen");
    assertThat(app.callAccessor("L10n.quit", "de")).isEqualTo("Quit");
  }

  @Test
  void takesItsBaseFromTheSourceLanguageUnlessToldOtherwise() {
    String german =
        stringCatalog(entry("Ende", "en", stringUnit("Quit"))).replaceFirst("\"en\"", "\"de\"");

    assertThat(build(german).callAccessor("L10n.ende", "ko")).isEqualTo("Ende");
    project.annotatePackage("value = \"" + FILE + "\", baseLocale = \"en\"");
    assertThat(build(german).callAccessor("L10n.ende", "ko")).isEqualTo("Quit");
    project.annotatePackage("value = \"" + FILE + "\", baseLocale = \"fr\"");
    assertThat(project.compile()).hadErrorContaining("has no text in the base locale fr");
  }

  @Test
  void namesParametersAsTheFileDoes() {
    GeneratedCode app =
        build(stringCatalog(entry("hi", "en", stringUnit("%2$(count)lld for %1$(first_name)@"))));

    assertThat(Stream.of(app.accessors().get("L10n.hi").getParameters()).map(Parameter::getName))
        .containsExactly("locale", "firstName", "count")
        .inOrder();
    assertThat(app.callAccessor("L10n.hi", "en", "Zoë", 2)).isEqualTo("2 for Zoë");
    assertThat(FileHelpers.readString(app.sourceFile("L10n.swift")))
        .contains("hi(_ firstName: Any, _ count: Int)");
  }

  @Test
  void choosesAPluralByTheNumberAtAnyPosition() {
    GeneratedCode app =
        build(
            stringCatalog(
                entry("has", "en", "{" + plural("%@ has one", "%@ has %lld") + "}"),
                entry("%lld items", "en", "{" + plural("Item", "Items") + "}")));

    assertThat(app.callAccessor("L10n.has", "en", "Zoë", 1)).isEqualTo("Zoë has one");
    assertThat(app.callAccessor("L10n.has", "en", "Zoë", 2)).isEqualTo("Zoë has 2");
    assertThat(app.callAccessor("L10n.items", "en", 2)).isEqualTo("Items");
  }

  @Test
  void takesTheArgumentsOfAnExtractedKeyThatTheSourceTextLeavesOut() {
    String hello =
        "'hello %@': {'localizations': {'en': "
            + stringUnit("Hello")
            + ", 'de': "
            + stringUnit("Hallo %@")
            + "}}";
    GeneratedCode app =
        build(
            stringCatalog(
                hello, entry("%@ liked %lld", "en", "{" + plural("One like", "Likes") + "}")));

    assertThat(app.callAccessor("L10n.hello", "de", "Zoë")).isEqualTo("Hallo Zoë");
    assertThat(app.callAccessor("L10n.hello", "en", "Zoë")).isEqualTo("Hello");
    assertThat(app.accessors().get("L10n.liked").getParameterTypes())
        .isEqualTo(new Class<?>[] {Locale.class, CharSequence.class, long.class});
  }

  @Test
  void choosesAPluralByTheSameNumberInEveryOrder() {
    String reordered = "{" + plural("Of %2$lld, one page", "Of %2$lld, %1$lld pages") + "}";

    assertThat(
            build(stringCatalog(entry("pages", "en", reordered)))
                .callAccessor("L10n.pages", "en", 1, 5))
        .isEqualTo("Of 5, one page");
  }

  @Test
  void rejectsAFolderThatHasOneTableInTwoFormats() {
    project
        .writeResource(FILE, stringCatalog())
        .writeStrings("en", "a = b;")
        .annotatePackage("\".\"");

    assertThat(project.compile())
        .hadErrorContaining("the table \"Localizable\" is defined both here and in");
  }

  @Test
  void followsArgNumWhateverTheOrder() {
    String substitutions =
        "'substitutions': {"
            + ("'a': {'argNum': 1, 'formatSpecifier': 'lld', "
                + plural("a cat", "%arg cats")
                + "},")
            + ("'b': {'argNum': 2, 'formatSpecifier': 'lld', "
                + plural("a box", "%arg boxes")
                + "}}");
    String localization = "{'stringUnit': {'value': '%#@b@ hold %#@a@'}, " + substitutions + "}";

    assertThat(
            build(stringCatalog(entry("pets", "en", localization)))
                .callAccessor("L10n.pets", "en", 1, 3))
        .isEqualTo("3 boxes hold a cat");
  }

  @Test
  void deprecatesAStaleKey() {
    project.writeResource(FILE, stringCatalog("'old': {'extractionState': 'stale'}"));
    GeneratedCode app = project.compileAndLoad();

    assertThat(app.accessors().get("L10n.old").isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(FileHelpers.readString(app.sourceFile("L10n.swift")))
        .contains("@available(*, deprecated");
  }

  @Test
  void fallsBackFromANewEmptyTranslation() {
    String newAndEmpty = "{'stringUnit': {'state': 'new', 'value': ''}}";

    assertThat(
            build(stringCatalog(entry("Quit", "de", newAndEmpty))).callAccessor("L10n.quit", "de"))
        .isEqualTo("Quit");
  }

  @Test
  void acceptsANewerMinorVersionAndUnknownFields() {
    String newer = stringCatalog("'Quit': {'mood': [{'x': null}]}").replace("1.0", "1.9");

    assertThat(build(newer).callAccessor("L10n.quit", "en")).isEqualTo("Quit");
  }

  static Stream<String[]> brokenCatalogs() {

    return Stream.of(
        new String[] {stringCatalog().replace("1.0", "2.0"), "has version 2.0"},
        new String[] {"{}", "not a String Catalog: it has no \"sourceLanguage\""},
        new String[] {"", "not valid JSON: the file is empty"},
        new String[] {
          stringCatalog("'a': {}", "'b': {} 'c': {}"), ":3:9: error: this is not valid JSON"
        },
        new String[] {
          stringCatalog("'a': 1"), ":2:6: error: the entry \"a\" must be a dictionary"
        });
  }

  @ParameterizedTest
  @MethodSource("brokenCatalogs")
  void reportsABrokenCatalog(String content, String error) {
    assertThat(project.writeResource(FILE, content).compile()).hadErrorContaining(error);
  }

  @Test
  void warnsOfACodeThatIsNotALanguageTag() {
    assertThat(
            project
                .writeResource(FILE, stringCatalog(entry("a", "my lang", stringUnit("x"))))
                .compile())
        .hadWarningContaining("\"my lang\" is not a language tag");
  }

  @Test
  void aBrokenTranslationDoesNotAffectTheOthers() {
    String base = "'en': {" + plural("a cat", "%lld cats") + "}";
    String badNumber =
        "{'stringUnit': {'value': '%#@a@'}, 'substitutions': {'a': {'argNum': 0, "
            + plural("un chat", "%arg chats")
            + "}}}";
    String others =
        "'de': 1, 'it': %s, 'nl': {'variations': {'plural': {'one': %s}}}, 'fr': %s"
            .formatted(stringUnit("%100$lld"), stringUnit("een kat"), badNumber);
    GeneratedCode app =
        build(stringCatalog("'cats': {'localizations': {" + base + ", " + others + "}}"));
    assertThat(Stream.of("de", "it", "nl", "fr").map(tag -> app.callAccessor("L10n.cats", tag, 2)))
        .containsExactly("2 cats", "2 cats", "2 cats", "2 chats")
        .inOrder();
    assertThat(
            CheckCommandRunner.findingSummaries(
                new CliRunner(project.resourcesFolder()), "--rules", "implied-quantity=off"))
        .containsExactly(
            "empty-translation de cats",
            "placeholder-mismatch it cats",
            "plural-form nl cats",
            "plural-form fr cats");
  }
}
