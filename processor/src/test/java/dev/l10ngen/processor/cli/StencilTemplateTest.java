package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests Stencil templates through the command line: settings, included files, errors and limits.
 */
class StencilTemplateTest {
  @TempDir Path folder;
  private CliRunner cli;

  @BeforeEach
  void inputs() {
    cli =
        new CliRunner(folder, Map.of("TEAM", "tea"))
            .writeFile("A.strings", "\"a.b\" = \"%d cups\";");
  }

  private CliRunner.Result render(String template, String... more) {
    return cli.writeFile("own/t.stencil", template)
        .run("strings A.strings -p own/t.stencil", (Object[]) more);
  }

  @Test
  void seesOnlyTheParametersThatWereGivenAndAsSwiftGenTypesThem() {
    String template = "{{ param }} {{ env.TEAM }} {{ 'on' if param.a }}";
    assertThat(render(template, "--param", "a=false", "--param", "b.c").assertSucceeded())
        .isEqualTo("[\"a\": \"false\", \"b\": [\"c\": true]] tea on");

    cli.writeFile(
        "SwiftGen.yml",
        """
        strings:
          inputs: a.STRINGS
          outputs:
            templatePath: OWN/T.stencil
            output: Own/out.txt
            params: {a: no, width: 2, version: 1.10, team: "${TEAM}", z: 2024-13-01}
        """);
    cli.run("").assertSucceeded();
    assertThat(cli.readFile("own/out.txt"))
        .isEqualTo(
            "[\"a\": false, \"team\": \"tea\", \"version\": 1.1, \"width\": 2, \"z\": \"2024-13-01\"] tea ");
  }

  @Test
  void aMalformedParameterNameIsRejected() {
    for (String parameter : List.of("width:2", "width 2", "size:width=2")) {
      assertThat(render("", "--param", parameter).assertFailed())
          .contains(parameter + "\" is malformed");
    }
    assertThat(render("{{ param.my_size.é-1 }}", "--param", "my_size.é-1=a: b!").assertSucceeded())
        .isEqualTo("a: b!");
    CliRunner cli =
        new CliRunner(folder)
            .writeFile("A.strings", "a = b;")
            .writeFile("t.hbs", "{{param.[size:width]}}");
    assertThat(cli.run("strings A.strings -p t.hbs --param size:width=2").assertSucceeded())
        .isEqualTo("2");
  }

  @Test
  void spacingIsTheLegacyOneUnlessAsked() {
    String template = "a\n{{ none }}\n  {% if tables %}b{% endif %}\nc\n";
    assertThat(render(template).assertSucceeded()).isEqualTo("a\n  b\nc\n");
    assertThat(render(template, "--experimental-modern-spacing").assertSucceeded())
        .isEqualTo("a\n\nbc\n");

    cli.writeFile(
        "swiftgen.yml",
        "strings: {inputs: A.strings, outputs: {templatePath: own/t.stencil, output: o}}");
    cli.run("--experimental-modern-spacing").assertSucceeded();
    assertThat(cli.readFile("o")).isEqualTo("a\n\nbc\n");
  }

  @Test
  void tagsDecideWhereTheExtensionCannot() {
    cli.writeFile("s.txt", "{% if tables %}S{% endif %}")
        .writeFile("h.txt", "{{#if tables}}{%{{/if}}");
    assertThat(cli.run("strings A.strings -p s.txt").assertSucceeded()).isEqualTo("S");
    assertThat(cli.run("strings A.strings -p h.txt").assertSucceeded()).isEqualTo("{%");
    assertThat(
            render(cli.run("template cat strings flat-swift5").assertSucceeded()).assertSucceeded())
        .contains("func ab(");
  }

  @Test
  void nowIsThisYear() {
    Year before = Year.now(ZoneId.systemDefault());
    assertThat(render("{% now 'yyyy' %}").assertSucceeded())
        .isAnyOf(before.toString(), before.plusYears(1).toString());
  }

  @Test
  void nowReadsPatternsAsFoundationDoes() {
    assertThat(render("{% now \"[yyyy] #{aa} 'aa [x]' ''\" %}").assertSucceeded())
        .matches("\\[\\d{4}] #\\{[AP]M} aa \\[x] '");
    assertThat(render("{% now \"'open\" %}").assertFailed())
        .contains("is not a valid date pattern");
  }

  @Test
  void includesFromItsOwnFolderAndTheTemplateFoldersAlone() throws IOException {
    cli.writeFile("own/parts/a.txt", "A")
        .writeFile(".l10ngen/templates/b.stencil", "B")
        .writeFile("outside.txt", "X");
    assertThat(render("{% include 'parts/a.txt' %}{% include 'b.stencil' %}").assertSucceeded())
        .isEqualTo("AB");

    Files.createSymbolicLink(folder.resolve("own/link.txt"), folder.resolve("outside.txt"));
    for (String name : List.of("../outside.txt", "link.txt", folder + "/outside.txt", "parts")) {
      assertThat(render("{% include '" + name + "' %}").assertFailed())
          .contains("t.stencil:1:4: error: cannot find the template");
    }
  }

  @Test
  void anErrorHasItsFileLineAndCaret() {
    cli.writeFile("own/part.stencil", "\n\n  {{ tables|splitt }}");
    assertThat(render("{% include 'part.stencil' %}").assertFailed())
        .contains(
            "part.stencil:3:6: error: unknown filter \"splitt\" [template]\n  {{ tables|splitt }}\n     ^\n  Did you mean \"split\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          {% for t in tables %}{% if t %}{% endfor %}; 1:35: error: "endfor" does not belong to the tag that is open
          ab{% for t in tables %}; 1:6: error: this "for" is never closed
          {% if no %}{% elif a b %}{% endif %}; 1:15: error: "b" cannot follow a value
          {{ tables.0.nmae|swiftIdentifier }}; 1:4: error: the input of "swiftIdentifier" must be a string, but has no value
          {% set %}; 1:4: error: invalid syntax for "set"
          {{ "a"|replace:"(","","regex" }}; 1:4: error: invalid regular expression
          {% macro m %}{% call m %}{% endmacro %}{% call m %}; 1:17: error: this exceeds the limit of 150
          {% include "t.stencil" %}; 1:4: error: this exceeds the limit of 150
          {% import "t.stencil" %}; 1:4: error: this exceeds the limit of 150
          {% extends "t.stencil" %}; 1:4: error: this exceeds the limit of 150
          {% for a in 1...2000 %}{% for b in 1...2000 %}{% endfor %}{% endfor %}; exceeds the limit of 3,000,000
          {{ 1...999999999 }}; exceeds the limit of 3,000,000
          {{ "a"|indent:99999999999 }}; exceeds the limit of 64,000,000
          {% for a in 1...99 %}{{ "a"|indent:1000000," ",true }}{% endfor %}; exceeds the limit of 64,000,000
          {{ "a"|indent:40,"a",true|replace:"(.*a){20}b","","regex" }}; exceeds the limit of 100,000,000
          """)
  void saysWhatIsWrong(String template, String message) {
    assertThat(render(template).assertFailed()).contains(message);
  }

  @Test
  void nestingHasALimit() {
    assertThat(render("{% if a %}".repeat(5000)).assertFailed())
        .contains("exceeds the limit of 200");
    assertThat(render("{% if " + "not ".repeat(5000) + "a %}{% endif %}").assertFailed())
        .contains("[limit]");
  }

  @Test
  void warnsOfBracesThatSwallowTheRest() {
    CliRunner.Result result = render("kept {{ lost }\nlost too");
    assertThat(result.assertSucceeded()).isEqualTo("kept ");
    assertThat(result.err()).contains("t.stencil:1:6: warning: this tag is never closed");
  }
}
