package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the small apps whose lookups by name are wrong, on the command line and in javac. */
class CallCasesTest {
  @TempDir Path root;

  private Path copyOf(String name) {
    return FileHelpers.copyFolder(
        Prerequisites.projectRoot().resolve("processor/src/test/resources/cases/calls/" + name),
        root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "two-bundles;",
        "java-lookup; undefined-key shop.sevn",
        "spring; undefined-key titel, undefined-key name.sise, undefined-key bey, call-arguments hello",
        "mobile; call-arguments sown, call-arguments rows, call-arguments failed, call-arguments sown.ios"
      })
  void checkReportsExactlyTheWrongLookups(String name, String expected) {
    assertThat(
            CheckCommandRunner.findingSummaries(
                new CliRunner(copyOf(name)), "--sources", ".", "--rules", "unused-key=off"))
        .containsExactlyElementsIn(expected == null ? new String[0] : expected.split(", "));
  }

  @Test
  void aUsagePatternReportsAKeyOnce() {
    assertThat(
            CheckCommandRunner.findingSummaries(
                new CliRunner(copyOf("java-lookup")),
                "--sources",
                ".",
                "--usage-pattern",
                "getString\\(\"([^\"]+)\""))
        .containsExactly("undefined-key shop.sevn");
  }

  @Test
  void javacReportsThemTooAndSuggestsTheNearestKey() {
    FixtureProject project =
        new FixtureProject(root.resolve("built"))
            .annotatePackage("\"messages.properties\"")
            .writeResource("messages.properties", "title=Shop\nhello=Hello {0}")
            .writeResource(
                "templates/t.html",
                "<p th:text=\"#{title}\"></p><p th:text=\"#{titel}\"></p><p th:text=\"#{hello}\"></p>");

    String warnings =
        project.compile("-Al10ngen.sources=" + root.resolve("built/src")).warnings().toString();

    assertThat(warnings).contains("\"titel\" is not a key of any bundle");
    assertThat(warnings).contains("Did you mean \"title\"?");
    assertThat(warnings).contains("\"hello\" takes 1 argument");
  }

  @Test
  void aFaultyLookupDoesNotStopPrune() {
    CliRunner cli =
        new CliRunner(root)
            .writeFile("messages.properties", "hello=Hello {0}\nbye=Bye\nold=Old\n")
            .writeFile(
                "A.java",
                """
                class A {
                  String a(org.springframework.context.MessageSource messages, java.util.Locale locale) {
                    return messages.getMessage("hello", new Object[] {}, locale) + messages.getMessage("bye", null, locale);
                  }
                }
                """);
    assertThat(CheckCommandRunner.findingSummaries(cli, "--sources", "."))
        .contains("call-arguments hello");
    cli.run("prune . --sources . --write").assertSucceeded();
    assertThat(cli.readFile("messages.properties")).isEqualTo("hello=Hello {0}\nbye=Bye\n");
  }
}
