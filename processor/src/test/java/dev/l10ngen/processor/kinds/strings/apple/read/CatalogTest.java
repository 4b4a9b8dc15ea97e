package dev.l10ngen.processor.kinds.strings.apple.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.l10ngen.processor.testing.Plists.catalog;
import static dev.l10ngen.processor.testing.Plists.unit;

import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  private static final String FILE = "Localizable.xcstrings";

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root).annotate('"' + FILE + '"');
  }

  private Generated build(String catalog) {
    return Generated.of(project.resource(FILE, catalog).compile("-parameters"));
  }

  private static String entry(String key, String locale, String localization) {
    return "'" + key + "': {'localizations': {'" + locale + "': " + localization + "}}";
  }

  private static String plural(String one, String other) {
    return "'variations': {'plural': {'one': " + unit(one) + ", 'other': " + unit(other) + "}}";
  }

  @Test
  void takesAKeyAsItsOwnSourceText() {
    Generated app = build(catalog(entry("Open %@", "de", unit("%@ öffnen")), "'Quit': {}"));

    assertThat(app.text("L10n.open", "en", "a")).isEqualTo("Open a");
    assertThat(app.text("L10n.open", "de", "a")).isEqualTo("a öffnen");
    assertThat(app.text("L10n.quit", "de")).isEqualTo("Quit");
  }

  @Test
  void takesItsBaseFromTheSourceLanguageUnlessToldOtherwise() {
    String german = catalog(entry("Ende", "en", unit("Quit"))).replaceFirst("\"en\"", "\"de\"");

    assertThat(build(german).text("L10n.ende", "ko")).isEqualTo("Ende");
    project.annotate("value = \"" + FILE + "\", baseLocale = \"en\"");
    assertThat(build(german).text("L10n.ende", "ko")).isEqualTo("Quit");
    project.annotate("value = \"" + FILE + "\", baseLocale = \"fr\"");
    assertThat(project.compile()).hadErrorContaining("has no text in the base locale fr");
  }

  @Test
  void namesParametersAsTheFileDoes() {
    Generated app = build(catalog(entry("hi", "en", unit("%2$(count)lld for %1$(first_name)@"))));

    assertThat(Stream.of(app.accessors().get("L10n.hi").getParameters()).map(Parameter::getName))
        .containsExactly("locale", "firstName", "count")
        .inOrder();
    assertThat(app.text("L10n.hi", "en", "Zoë", 2)).isEqualTo("2 for Zoë");
    assertThat(Disk.read(app.source("L10n.swift"))).contains("hi(_ firstName: Any, _ count: Int)");
  }

  @Test
  void choosesAPluralByTheNumberWhereverItStands() {
    Generated app =
        build(
            catalog(
                entry("has", "en", "{" + plural("%@ has one", "%@ has %lld") + "}"),
                entry("%lld items", "en", "{" + plural("Item", "Items") + "}")));

    assertThat(app.text("L10n.has", "en", "Zoë", 1)).isEqualTo("Zoë has one");
    assertThat(app.text("L10n.has", "en", "Zoë", 2)).isEqualTo("Zoë has 2");
    assertThat(app.text("L10n.items", "en", 2)).isEqualTo("Items");
  }

  @Test
  void takesTheArgumentsOfAnExtractedKeyThatTheSourceTextLeavesOut() {
    String hello =
        "'hello %@': {'localizations': {'en': "
            + unit("Hello")
            + ", 'de': "
            + unit("Hallo %@")
            + "}}";
    Generated app =
        build(
            catalog(hello, entry("%@ liked %lld", "en", "{" + plural("One like", "Likes") + "}")));

    assertThat(app.text("L10n.hello", "de", "Zoë")).isEqualTo("Hallo Zoë");
    assertThat(app.text("L10n.hello", "en", "Zoë")).isEqualTo("Hello");
    assertThat(app.accessors().get("L10n.liked").getParameterTypes())
        .isEqualTo(new Class<?>[] {Locale.class, CharSequence.class, long.class});
  }

  @Test
  void choosesAPluralByTheSameNumberInEveryOrder() {
    String reordered = "{" + plural("Of %2$lld, one page", "Of %2$lld, %1$lld pages") + "}";

    assertThat(build(catalog(entry("pages", "en", reordered))).text("L10n.pages", "en", 1, 5))
        .isEqualTo("Of 5, one page");
  }

  @Test
  void refusesAFolderThatHasOneTableInTwoFormats() {
    project.resource(FILE, catalog()).strings("en", "a = b;").annotate("\".\"");

    assertThat(project.compile()).hadErrorContaining("are both the table \"Localizable\"");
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

    assertThat(build(catalog(entry("pets", "en", localization))).text("L10n.pets", "en", 1, 3))
        .isEqualTo("3 boxes hold a cat");
  }

  @Test
  void deprecatesAStaleKey() {
    project.resource(FILE, catalog("'old': {'extractionState': 'stale'}"));
    Generated app = project.build();

    assertThat(app.accessors().get("L10n.old").isAnnotationPresent(Deprecated.class)).isTrue();
    assertThat(Disk.read(app.source("L10n.swift"))).contains("@available(*, deprecated");
  }

  @Test
  void fallsBackFromATranslationThatIsNotBegun() {
    String unbegun = "{'stringUnit': {'state': 'new', 'value': ''}}";

    assertThat(build(catalog(entry("Quit", "de", unbegun))).text("L10n.quit", "de"))
        .isEqualTo("Quit");
  }

  @Test
  void acceptsANewerMinorVersionAndUnknownFields() {
    String newer = catalog("'Quit': {'mood': [{'x': null}]}").replace("1.0", "1.9");

    assertThat(build(newer).text("L10n.quit", "en")).isEqualTo("Quit");
  }

  static Stream<String[]> broken() {

    return Stream.of(
        new String[] {catalog().replace("1.0", "2.0"), "has version 2.0"},
        new String[] {"{}", "not a String Catalog: it has no \"sourceLanguage\""},
        new String[] {"", "not valid JSON: the file is empty"},
        new String[] {catalog("'a': {}", "'b': {} 'c': {}"), ":3:9: error: this is not valid JSON"},
        new String[] {catalog("'a': 1"), ":2:6: error: the entry \"a\" must be a dictionary"});
  }

  @ParameterizedTest
  @MethodSource("broken")
  void reportsABrokenCatalog(String content, String error) {
    assertThat(project.resource(FILE, content).compile()).hadErrorContaining(error);
  }

  @Test
  void warnsOfACodeThatIsNoLanguageTag() {
    assertThat(project.resource(FILE, catalog(entry("a", "my lang", unit("x")))).compile())
        .hadWarningContaining("\"my lang\" is not a language tag");
  }

  @Test
  void aBrokenTranslationCostsThatTranslationAlone() {
    String base = "'en': {" + plural("a cat", "%lld cats") + "}";
    String badNumber =
        "{'stringUnit': {'value': '%#@a@'}, 'substitutions': {'a': {'argNum': 0, "
            + plural("un chat", "%arg chats")
            + "}}}";
    String others =
        "'de': 1, 'it': %s, 'nl': {'variations': {'plural': {'one': %s}}}, 'fr': %s"
            .formatted(unit("%100$lld"), unit("een kat"), badNumber);
    Generated app = build(catalog("'cats': {'localizations': {" + base + ", " + others + "}}"));
    assertThat(Stream.of("de", "it", "nl", "fr").map(tag -> app.text("L10n.cats", tag, 2)))
        .containsExactly("2 cats", "2 cats", "2 cats", "2 chats")
        .inOrder();
    assertThat(CheckedFolder.found(new Cli(project.resources()), "--rules", "implied-quantity=off"))
        .containsExactly(
            "empty-translation de cats",
            "placeholder-mismatch it cats",
            "plural-form nl cats",
            "plural-form fr cats");
  }
}
