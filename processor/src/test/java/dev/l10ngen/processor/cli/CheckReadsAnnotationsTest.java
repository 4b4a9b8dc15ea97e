package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests that {@code check} and {@code prune} read texts with the options of the project's
 * annotations.
 */
class CheckReadsAnnotationsTest {
  private static final String PACKAGE_INFO = "src/main/java/app/package-info.java";

  private CliRunner cli;

  /**
   * Writes a bundle with a key that only German has. The key is missing from English if German is
   * the base locale, and redundant if English is.
   */
  @BeforeEach
  void writeBundle(@TempDir Path root) {
    cli =
        new CliRunner(root)
            .writeFile("src/main/resources/messages_de.properties", "title=Laden\nsale=Angebot\n")
            .writeFile("src/main/resources/messages_en.properties", "title=Shop\n");
  }

  private void annotate(String elements) {
    cli.writeFile(
        PACKAGE_INFO,
        "@dev.l10ngen.GenerateL10n("
            + elements
            + ")\npackage app;\n\nimport static app.Setup.BASE;\n");
  }

  private List<String> findings(String... options) {
    return CheckCommandRunner.findingSummaries(cli, options);
  }

  @Test
  void withoutAnAnnotationTheDefaultsApply() {
    assertThat(findings()).containsExactly("redundant-key de sale");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"de\"", "(\"d\" + \"e\")", "Setup.BASE", "app.Setup.BASE", "BASE"})
  void theBaseLocaleMayBeALiteralOrAConstant(String expression) {
    cli.writeFile(
        "src/main/java/app/Setup.java",
        "package app; class Setup { static final String D = \"d\", BASE = D + \"e\"; }");
    annotate("value = {\"messages.properties\"}, baseLocale = " + expression);

    assertThat(findings()).containsExactly("missing-key en sale");
  }

  @Test
  void theAnnotationIsFoundInTheSourcesToo() {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");

    assertThat(
            cli.run("check src/main/resources --sources src/main/java --rules unused-key=off")
                .assertSucceeded())
        .contains("[missing-key]");
  }

  @Test
  void anElementThatNoCheckNeedsMayBeUnknown() {
    annotate("value = \"messages.properties\", baseLocale = \"de\", templates = Library.TEMPLATE");

    assertThat(findings()).containsExactly("missing-key en sale");
  }

  @Test
  void anOptionOverridesTheAnnotation() {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");

    assertThat(findings("--option", "baseLocale=en")).containsExactly("redundant-key de sale");
  }

  @Test
  void eachBundleHasItsOwnOptions() {
    annotate("value = \"mail.properties\", syntax = Syntax.PLAIN");
    cli.writeFile("src/main/resources/mail.properties", "body=Use {0 for that\n")
        .writeFile("src/main/resources/sms.properties", "text=Use {0 for that\n")
        .writeFile("src/main/resources/sms_en.properties", "");

    assertThat(findings().stream().map(it -> it.substring(it.lastIndexOf(' ') + 1)).toList())
        .containsExactly("text", "sale");
  }

  @Test
  void anInvalidNameIsReportedAsInTheBuild() {
    annotate("\"mail.properties\"");
    cli.writeFile(
        "src/main/resources/mail.properties", "# l10ngen:params first, second\nbody=Hi {0}\n");

    assertThat(findings()).contains("error directive body");
  }

  @Test
  void aBundleWithoutTranslationsIsCheckedIfAnAnnotationNamesIt() {
    annotate("\"texts/mail.properties\"");
    cli.writeFile("src/main/resources/texts/mail.properties", "body=Hi\nbody=Hello\n");

    assertThat(cli.run("check src/main/resources/texts --sources src/main/java").assertSucceeded())
        .contains("[duplicate-key]");
  }

  @Test
  void anAnnotationInACommentOrAStringDoesNotCount() {
    cli.writeFile(
        "src/main/java/app/Help.java",
        """
        // @GenerateL10n(value = "messages.properties", baseLocale = "de")
        class Help { String text = "@GenerateL10n(value = \\"messages.properties\\", baseLocale = \\"de\\")"; }
        """);

    assertThat(findings()).containsExactly("redundant-key de sale");
  }

  @Test
  void textsOutsideTheCheckedPathsAreNotChecked() {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");
    cli.writeFile("other/mail.properties", "body=Hi\n")
        .writeFile("other/mail_de.properties", "body=Hallo\n");

    assertThat(cli.run("check other --sources src --rules unused-key=off").assertSucceeded())
        .doesNotContain("sale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value = \"messages.properties\", baseLocale = Library.BASE | its element \"baseLocale\"",
        "\"elsewhere.properties\" | \"elsewhere.properties\" was not found",
        "value = \"messages.properties\", baseLocale = \"?\" | is not a language tag"
      })
  void anAnnotationThatCannotBeAppliedGetsANote(String elements, String reason) {
    annotate(elements);

    String output = cli.run("check .").assertSucceeded();

    assertThat(output).contains("java/app/package-info.java are not applied");
    assertThat(output).contains(reason);
  }

  @Test
  void pruneKeepsAKeyThatOnlyTheAnnotationsBaseLocaleHas() {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");

    cli.run("prune . --sources . --rules unused-key=off --write").assertSucceeded();

    assertThat(cli.readFile("src/main/resources/messages_de.properties")).contains("sale=Angebot");
  }

  @Test
  void theNameOfTheInputCanImplyTheBaseLocale() {
    annotate("\"de.lproj/Mail.strings\"");
    cli.writeFile("src/main/resources/de.lproj/Mail.strings", "subject = Hallo; footer = Ende;")
        .writeFile("src/main/resources/en.lproj/Mail.strings", "subject = Hello;");

    assertThat(findings()).containsExactly("missing-key en footer", "redundant-key de sale");
  }

  @Test
  void pruneChangesOnlyTheNamedTableOfAnAnnotatedFolder() {
    annotate("\"i18n\"");
    cli.writeFile("src/main/java/app/Main.java", "class Main { String text = L10n.Mail.kept(); }");
    for (String name : List.of("mail", "push")) {
      cli.writeFile("src/main/resources/i18n/" + name + ".properties", "kept=Kept\n")
          .writeFile(
              "src/main/resources/i18n/" + name + "_de.properties", "kept=Da\nobsolete=Weg\n");
    }

    cli.run(
            "prune src/main/resources/i18n/mail.properties --sources src --rules unused-key=off --write")
        .assertSucceeded();

    assertThat(cli.readFile("src/main/resources/i18n/mail_de.properties"))
        .doesNotContain("obsolete");
    assertThat(cli.readFile("src/main/resources/i18n/push_de.properties")).contains("obsolete");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other/src/main/java", "src/test/java"})
  void anotherModulesAnnotationDoesNotApplyToABundleOfTheSameName(String sourceRoot) {
    cli.writeFile(
        sourceRoot + "/app/package-info.java",
        "@GenerateL10n(value = \"messages.properties\", baseLocale = \"de\") package app;");

    assertThat(
            cli.run("check src/main/resources --sources . --rules unused-key=off")
                .assertSucceeded())
        .containsMatch("no use found for .*\"sale\"");
  }

  @Test
  void aDependencysTextsAreNotCheckedEvenIfAnAnnotationNamesThem() {
    annotate("\"node_modules/library.properties\"");
    cli.writeFile("src/main/resources/node_modules/library.properties", "twice=A\ntwice=B\n");

    assertThat(findings()).containsExactly("redundant-key de sale");
  }

  @Test
  void theOtherFilesOfAnAnnotatedAndroidFolderAreStillChecked() {
    annotate("\"values/strings.xml\"");
    cli.writeFile(
            "src/main/res/values/strings.xml", "<resources><string name='a'>A</string></resources>")
        .writeFile(
            "src/main/res/values/more.xml", "<resources><string name='b'>B</string></resources>")
        .writeFile(
            "src/main/res/values-de/strings.xml",
            "<resources><string name='a'>Ah</string></resources>");

    assertThat(findings()).containsExactly("missing-key de b", "redundant-key de sale");
  }

  @Test
  void theAnnotationAppliesThroughASymbolicLink(@TempDir Path elsewhere) throws IOException {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");
    Path link =
        Files.createSymbolicLink(
            elsewhere.resolve("texts"), cli.folder().resolve("src/main/resources"));

    assertThat(
            cli.run("check --sources src/main/java --rules unused-key=off", link).assertSucceeded())
        .contains("[missing-key]");
  }

  @Test
  void annotationsThatDisagreeAboutATableGetANote() {
    annotate("value = \"messages.properties\", baseLocale = \"de\"");
    cli.writeFile(
        "src/main/java/app/Web.java",
        "package app; @GenerateL10n(value = \"messages.properties\", className = \"Texts\") class Web {}");

    assertThat(cli.run("check .").assertSucceeded())
        .contains("another annotation reads the same texts");
  }
}
