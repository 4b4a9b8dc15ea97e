package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.testing.CliRunner;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests custom Handlebars templates: lookup, helpers, parameters, errors and limits. */
class CustomTemplateTest {
  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli = new CliRunner(folder).writeFile("A.strings", "\"a.b.c\" = \"<%d> & {{x}}\";");
  }

  private CliRunner.Result render(String template, Object... more) {
    return cli.writeFile("t/own.hbs", template).run("strings A.strings -p t/own.hbs", more);
  }

  @Test
  void aNullInADataFileIsFalse(@TempDir Path folder) {
    CliRunner data =
        new CliRunner(folder)
            .writeFile("a.json", "[null, 0, 0.5, \"x\"]")
            .writeFile(
                "t.hbs",
                "{{#each files}}{{#each document.data}}{{#if this}}+{{else}}-{{/if}}{{/each}}{{/each}}");

    assertThat(data.run("json a.json -p t.hbs").assertSucceeded()).isEqualTo("--++");
  }

  @Test
  void theUsersFolderComesFirstAndCanReplaceTheDefault() {
    assertThat(cli.run("template which strings default").assertSucceeded())
        .isEqualTo("bundled:strings/structured-swift5.hbs\n");
    cli.writeFile(".l10ngen/templates/strings/default.hbs", "mine")
        .writeFile("other/flat-swift5.hbs", "flat");
    assertThat(cli.run("strings A.strings").assertSucceeded()).isEqualTo("mine");
    assertThat(cli.run("template cat strings default").assertSucceeded()).isEqualTo("mine");
    assertThat(cli.run("template which strings default").out()).endsWith("strings/default.hbs\n");
    assertThat(
            cli.run("strings A.strings --template-folder other -n flat-swift5").assertSucceeded())
        .isEqualTo("flat");
    assertThat(cli.run("templates").assertSucceeded())
        .startsWith(
            "strings:\n  custom:\n  - \"default\"\n  bundled:\n  - \"structured-swift5\"\n");
  }

  @Test
  void aCopyOfABundledTemplateRendersTheSame() {
    for (String name : new StringsKind().templates().bundledNames()) {
      assertThat(render(cli.run("template cat strings", name).assertSucceeded()).assertSucceeded())
          .isEqualTo(cli.run("strings A.strings -n", name).assertSucceeded());
    }
  }

  @Test
  void partialsRecurseAndTextIsNotEscaped() {
    cli.writeFile(
        "t/level.hbs",
        "{{#each children}}{{name}}/{{> level}}{{/each}}{{#each strings}}{{text}}{{/each}}");
    assertThat(render("{{#each tables}}{{> level levels}}{{/each}}").assertSucceeded())
        .isEqualTo("a/b/<%d> & {{x}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{{camelCase 'URL chooser'}} {{pascalCase 'a_b'}} | urlChooser AB",
        "{{snakeCase 'myURLChooser2'}} {{upperCase 'i'}}{{lowerCase 'I'}} | my_url_chooser2 Ii",
        "{{upperFirst 'ab'}} {{lowerFirstWord 'URLChooser'}} | Ab urlChooser",
        "{{swiftIdentifier '1 min'}} | _1Min",
        "{{escapeKeyword 'in' 'swift'}} {{escapeKeyword 'int' 'java'}} | `in` int_",
        "{{escapeKeyword 'fun' 'kotlin'}} {{kotlinString '$a'}} | `fun` \"\\$a\"",
        "{{xmlText '<&>'}} {{blockComment '*/'}} | &#60;&#38;&#62; * /",
        "{{replace 'a.b' '.' '$'}} {{concat 'a' 1 'b'}} {{add 2 3}} | a$b a1b 5",
        "{{or param.none 'x'}} {{and 1 0}} {{not 0}} {{eq 1 '1'}} | x false true true",
        "{{contains 'abc' 'b'}} {{hasPrefix 'abc' 'b'}} {{hasSuffix 'abc' 'c'}} | true false true",
        "{{tables.length}} {{tables.[0].name}} {{#with tables.[0]}}{{name}}{{/with}} | 1 A A",
        "{{#tables}}{{name}}{{/tables}} | A",
        "{{#each param}}{{@key}}={{this}};{{/each}} | enumName=L10n;accessLevel=internal;",
        "{{#each baseLocale}}x{{else}}none{{/each}} | none",
        "[{{class}}{{tables.class}}{{baseLocale.bytes}}{{baseLocale.class.name}}] | []",
      })
  void helpers(String template, String expected) {
    assertThat(render(template).assertSucceeded()).isEqualTo(expected);
  }

  @Test
  void parametersAreReadAsSwiftGenReadsThem() {
    String template = "{{param.on}} {{#each param.x as |item|}}{{item}}{{/each}} {{param.p.q}}";
    assertThat(
            render(template, "--param=on", "--param=x=1", "--param=x=2", "--param=p.q=a=b")
                .assertSucceeded())
        .isEqualTo("true 12 a=b");
    assertThat(render("", "--param=accessLevel=open").assertFailed(1))
        .contains("public, package or");
  }

  @Test
  void seesPluralsAndOtherLocales() {
    cli.writeFile(
        "C.xcstrings",
        """
        {"sourceLanguage": "en", "version": "1.0", "strings": {"n": {"localizations": {
          "de": {"stringUnit": {"value": "%lld Dinge"}},
          "en": {"variations": {"plural": {
            "one": {"stringUnit": {"value": "one"}},
            "other": {"stringUnit": {"value": "%lld things"}}}}}}}}}""");
    cli.writeFile(
        "own.hbs",
        "{{join locales ','}}{{#each tables.[0].levels.strings}} {{plurals.[0].forms.one}}"
            + "{{#each translations}} {{locale}}={{text}}{{/each}}{{/each}}");
    assertThat(cli.run("strings C.xcstrings -p own.hbs --option allLocales").assertSucceeded())
        .isEqualTo("de,en one de=%lld Dinge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{{#if a}}{{/each}} | [template]",
        "{{nosuch a}} | nosuch",
        "{{> nosuch}} | unknown partial \"nosuch\"",
        "{{add baseLocale 1}} | add takes whole numbers",
        "{{replace baseLocale}} | needs another argument",
        "{{embedded \"own\"}} | could not find helper",
        "{{precompile \"own\"}} | could not find helper",
        "{{i18n \"a\"}} | could not find helper",
        "{{> ../outside}} | unknown partial",
      })
  void anErrorHasItsFileAndLine(String line, String message) {
    cli.writeFile("outside.hbs", "outside");
    String error = render("first\nsecond " + line + "\n").assertFailed(1);
    assertThat(error).containsMatch("t/own.hbs:2:\\d+: error: ");
    assertThat(error).contains(message);
    assertThat(error).doesNotContain("Exception");
  }

  @Test
  void anErrorInAPartialNamesThePartial() {
    cli.writeFile("t/part.hbs", "\n\n{{nosuch a}}");
    assertThat(render("{{> part}}").assertFailed(1)).contains("t/part.hbs:3:");
  }

  @Test
  void aTemplateThatExceedsALimitIsRejected() {
    assertThat(render("{{> own}}").assertFailed(1))
        .contains("limit of 150 levels of nested partials");
    assertThat(render("{{#*inline \"a\"}}{{> a}}{{/inline}}{{> a}}").assertFailed(1))
        .contains("limit of 150");
    assertThat(render(doubling("")).assertFailed(1)).contains("limit of 3,000,000");
    assertThat(render(doubling("x".repeat(10_000))).assertFailed(1))
        .contains("limit of 64,000,000");
    assertThat(render("{{#if a}}".repeat(20_000)).assertFailed(1)).contains("own.hbs:1:");
  }

  private static String doubling(String seed) {
    return "{{#*inline \"p0\"}}"
        + seed
        + " {{/inline}}"
        + IntStream.range(1, 40)
            .mapToObj(
                i ->
                    "{{#*inline \"p"
                        + i
                        + "\"}}"
                        + ("{{> p" + (i - 1) + "}}").repeat(2)
                        + "{{/inline}}")
            .collect(Collectors.joining())
        + "{{> p39}}";
  }
}
