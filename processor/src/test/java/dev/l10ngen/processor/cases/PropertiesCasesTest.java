package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Translations;
import dev.l10ngen.spring.L10nMessageSource;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;

/**
 * Tests the small bundles whose readers must see what they saw before, and whose findings must be
 * true.
 */
class PropertiesCasesTest {
  @TempDir Path root;

  private static Path folderOf(String name) {
    return Prerequisites.projectRoot()
        .resolve("processor/src/test/resources/cases/properties/" + name);
  }

  private CliRunner copyOf(String name) {
    return new CliRunner(FileHelpers.copyFolder(folderOf(name), root.resolve("app")));
  }

  private GeneratedCode build(String name, String bundle) {
    FixtureProject project =
        new FixtureProject(root).annotatePackage('"' + bundle + ".properties\"");
    FileHelpers.copyFolder(folderOf(name), project.resourcesFolder());
    return GeneratedCode.of(project.compile());
  }

  private static URLClassLoader loaderOf(String name) throws IOException {
    return new URLClassLoader(new URL[] {folderOf(name).toUri().toURL()}, null);
  }

  private static ResourceBundle jdkBundle(String name, String bundle, Locale locale)
      throws IOException {
    return ResourceBundle.getBundle(
        bundle,
        locale,
        loaderOf(name),
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "german-root-gets-austrian;",
        "zh-parent;",
        "bundle-variants;",
        "translation-uses-passed-argument;",
        "spring-message-source;",
        "validation-texts-lost;",
        "validator-expressions;",
        "one-plural-flips-bundle;",
        "root-in-another-folder;",
        "eclipse-nls-apostrophe;",
        "jsf-raw-apostrophe;",
        "one-stray-byte; garbled-text es",
        "double-brace; placeholder-mismatch de drop",
        "bundle-named-text; apostrophe en noFile",
        "markup-added-link; added-markup de help.more",
        "icu-patterns; placeholder-style en sig, placeholder-style en step",
        "select-translated; placeholder-mismatch es left",
        "named-variable-changed; placeholder-mismatch nl join, placeholder-mismatch nl pin.size, placeholder-mismatch nl price.high",
        "choice-jdk17-throws; placeholder-style en load, placeholder-style fr jobs",
        "continuation; line-continuation en a, line-continuation en b"
      })
  void reportsExactlyTheTrueFindings(String name, String expected) {
    assertThat(
            CheckCommandRunner.findingSummaries(
                copyOf(name), "--sources", ".", "--rules", "unused-key=off"))
        .containsExactlyElementsIn(expected == null ? new String[0] : expected.split(", "));
  }

  @ParameterizedTest
  @CsvSource({
    "german-root-gets-austrian, jan, de-DE de-AT en-US",
    "zh-parent, ok, zh-TW zh-HK zh-CN",
    "bundle-variants, k, fr-FR-x-lvariant-acme fr-FR de-informal de-DE nn-NO nb"
  })
  void anAccessorGivesTheTextOfResourceBundle(String name, String key, String tags)
      throws IOException {
    GeneratedCode app = build(name, "messages");
    for (String tag : tags.split(" ")) {
      assertWithMessage(tag)
          .that(app.callAccessor("L10n." + key, tag))
          .isEqualTo(jdkBundle(name, "messages", Locale.forLanguageTag(tag)).getString(key));
    }
  }

  @Test
  void aRequestFromTaiwanIsServedByTheChineseFile() {
    assertThat(build("zh-parent", "messages").translations().bestLocale("zh-TW, en;q=0.5"))
        .isEqualTo(Locale.CHINESE);
  }

  @ParameterizedTest
  @CsvSource({
    "validation-texts-lost, messages",
    "validator-expressions, ValidationMessages",
    "one-plural-flips-bundle, messages",
    "double-brace, messages",
    "named-variable-changed, messages",
    "icu-patterns, messages",
    "translation-uses-passed-argument, messages"
  })
  void frameworksGetEveryTextAsItIsWritten(String name, String bundle) throws IOException {
    Translations translations = build(name, bundle).translations();
    for (Locale locale : translations.locales()) {
      ResourceBundle expected = jdkBundle(name, bundle, locale);
      ResourceBundle view = translations.table(bundle).asResourceBundle(locale);
      assertThat(view.keySet()).isEqualTo(expected.keySet());
      for (String key : expected.keySet()) {
        assertThat(view.getString(key)).isEqualTo(expected.getString(key));
        assertThat(new L10nMessageSource(translations).getMessage(key, null, locale))
            .isEqualTo(expected.getString(key));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMessageSourceGivesSpringsTexts(boolean alwaysFormats) throws IOException {
    ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
    spring.setBasename("messages");
    spring.setBundleClassLoader(loaderOf("spring-message-source"));
    spring.setFallbackToSystemLocale(false);
    spring.setAlwaysUseMessageFormat(alwaysFormats);
    L10nMessageSource ours =
        new L10nMessageSource(build("spring-message-source", "messages").translations());
    ours.setAlwaysUseMessageFormat(alwaysFormats);

    Object[] field = {new DefaultMessageSourceResolvable(new String[] {"name"}, "Name")};
    assertThat(ours.getMessage("NotBlank", field, Locale.GERMANY))
        .isEqualTo(spring.getMessage("NotBlank", field, Locale.GERMANY));
    for (String code : List.of("quote", "late")) {
      assertThat(ours.getMessage(code, null, Locale.US))
          .isEqualTo(spring.getMessage(code, null, Locale.US));
    }
  }

  @Test
  void oneStrayByteGarblesNoOtherText() throws IOException {
    Properties expected = new Properties();
    byte[] bytes =
        FileHelpers.readBytes(folderOf("one-stray-byte").resolve("messages_es.properties"));
    expected.load(new StringReader(new String(bytes, UTF_8).replace('\uFFFD', 'ñ')));
    ResourceBundle view =
        build("one-stray-byte", "messages")
            .translations()
            .table("messages")
            .asResourceBundle(Locale.forLanguageTag("es"));

    assertThat(expected).hasSize(401);
    expected.forEach((key, text) -> assertThat(view.getString((String) key)).isEqualTo(text));
    assertThat(copyOf("one-stray-byte").run("check .").out())
        .contains("messages_es.properties:401:");
  }

  @Test
  void aLookupWithThePassedArgumentShowsTheTranslation() {
    GeneratedCode app = build("translation-uses-passed-argument", "messages");

    assertThat(app.translations().table("messages").resolve(Locale.GERMANY, "pay.failed", "A-17"))
        .isEqualTo(MessageFormat.format("Zahlung {0} ist fehlgeschlagen", "A-17"));
    assertThat(app.callAccessor("L10n.Pay.failed", "de")).isEqualTo("Payment failed");
    assertThat(copyOf("translation-uses-passed-argument").run("check .").out())
        .contains("# l10ngen:params Object p1.");
  }

  @ParameterizedTest
  @CsvSource({
    "one-plural-flips-bundle, is read as ICU.*set syntax",
    "root-in-another-folder, has no root file.*set baseLocale"
  })
  void aNoteNamesTheGuessAndTheSetting(String name, String note) {
    assertThat(CheckCommandRunner.jsonReport(copyOf(name)).get("notes").toString())
        .containsMatch(note);
  }

  @Test
  void aQuotedPlaceholderReadsAsInIcuInEveryLocale() {
    GeneratedCode app = build("icu-patterns", "messages");
    for (String tag : List.of("en", "de")) {
      assertThat(app.callAccessor("L10n.help", tag, "x"))
          .isEqualTo(com.ibm.icu.text.MessageFormat.format("Write '{0}' to get {0}", "x"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--rules added-markup=off", "--rules markup=off", "--ignore markup:help.*"})
  void addedMarkupCanBeAllowedUnderEitherId(String setting) {
    assertThat(CheckCommandRunner.findingSummaries(copyOf("markup-added-link"), setting.split(" ")))
        .isEmpty();
  }

  @Test
  void aBaselineThatAcceptedAddedMarkupAsMarkupStillHidesIt() {
    CliRunner cli = copyOf("markup-added-link");
    cli.run("check . --baseline baseline.json --update-baseline").assertSucceeded();
    assertThat(cli.readFile("baseline.json")).contains("added-markup");
    cli.writeFile("baseline.json", cli.readFile("baseline.json").replace("added-markup", "markup"));

    assertThat(CheckCommandRunner.findingSummaries(cli, "--baseline", "baseline.json")).isEmpty();
  }

  @Test
  void theValidatorsApostrophesAreNoQuotes() {
    assertThat(
            build("validator-expressions", "ValidationMessages")
                .callAccessor("L10n.Code.shape", "en"))
        .isEqualTo("should look like '{shape}'");
  }
}
