package dev.l10ngen.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.JsonNodeReader;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the console, JSON, SARIF and GitHub report formats, and that each rule is documented. */
class ReportsTest {
  private static final String AWKWARD =
      "a,b: {0} [x](y) 5% \"q\"\n" + (char) 0x1B + "[31m" + (char) 0x202E;

  @TempDir Path root;

  private Finding at(String file, Rule rule, String message) {
    return new Problem(rule, "{0}", "Fix it.")
        .at(new SourceFile(root.resolve(file), "one\ntwo").positionAt(2, 3), message)
        .withKey("k");
  }

  private DataNode.Dict parsed(ReportFormat format, Finding... findings)
      throws InvalidInputException {
    String text = format.render(Report.of(List.of(findings)), root).text();
    assertThat(text.replace("\n", "").codePoints().noneMatch(DisplayText::isInvisible)).isTrue();
    return JsonNodeReader.read(new SourceFile(root, text)).asDict("a report");
  }

  @Test
  void jsonKeepsTextExactly() throws InvalidInputException {
    Finding finding =
        at("fr.lproj/L.strings", Rule.MISSING_KEY, AWKWARD)
            .withTexts(new Finding.LocaleTexts(Locale.FRENCH, "Hi", AWKWARD));
    DataNode.Dict report = parsed(ReportFormat.JSON, finding);
    DataNode.Dict item = report.getItems("findings").get(0).asDict("");
    assertThat(Stream.of("version", "errors", "warnings").map(report::getText))
        .containsExactly("1", "0", "1")
        .inOrder();
    assertThat(
            Stream.of(
                    "rule",
                    "severity",
                    "file",
                    "line",
                    "column",
                    "key",
                    "locale",
                    "message",
                    "base",
                    "translation")
                .map(item::getText))
        .containsExactly(
            "missing-key",
            "warning",
            "fr.lproj/L.strings",
            "2",
            "3",
            "k",
            "fr",
            AWKWARD,
            "Hi",
            AWKWARD)
        .inOrder();
  }

  @Test
  void sarifLocatesEachResultAndDescribesItsRule() throws InvalidInputException {
    Finding withoutPosition = new Problem(Rule.SETUP, "wrong", "").withoutPosition();
    DataNode.Dict log =
        parsed(
            ReportFormat.SARIF,
            at("my app/é#.strings", Rule.MISSING_KEY, AWKWARD),
            withoutPosition);
    assertThat(log.getText("version")).isEqualTo("2.1.0");
    DataNode.Dict run = log.getItems("runs").get(0).asDict("");
    DataNode.Dict result = run.getItems("results").get(1).asDict("");
    DataNode rule =
        run.getDict("tool")
            .getDict("driver")
            .getItems("rules")
            .get(Integer.parseInt(result.getText("ruleIndex")));
    assertThat(rule.asDict("").getText("id")).isEqualTo("missing-key");
    assertThat(result.getDict("message").getText("text"))
        .startsWith("a,b: {{0}} \\[x\\](y) 5% \"q\"\n");
    DataNode.Dict location =
        result.getItems("locations").get(0).asDict("").getDict("physicalLocation");
    DataNode.Dict artifact = location.getDict("artifactLocation");
    URI base =
        URI.create(
            run.getDict("originalUriBaseIds")
                .getDict(artifact.getText("uriBaseId"))
                .getText("uri"));
    assertThat(base.resolve(artifact.getText("uri")).getPath())
        .isEqualTo(root + "/my app/é#.strings");
    assertThat(location.getDict("region").getText("startLine")).isEqualTo("2");
    assertThat(run.getItems("results").get(0).asDict("").getText("level")).isEqualTo("error");
  }

  @Test
  void aWorkflowCommandIsOneLine() {
    assertThat(
            ReportFormat.GITHUB
                .render(Report.of(List.of(at("a,b.strings", Rule.SYNTAX, "5%\n::error::x"))), root)
                .text())
        .isEqualTo(
            "::error file=a%2Cb.strings,line=2,col=3,title=syntax::5%25\\n::error::x%0AFix it.\n");
  }

  @Test
  void manyWarningsInOneFileAreOneLineAfterTheErrors() {
    List<Finding> findings = new ArrayList<>();
    IntStream.range(0, 300)
        .forEach(i -> findings.add(at("fr.strings", Rule.MISSING_KEY, "no " + i)));
    IntStream.range(0, 7).forEach(i -> findings.add(at("de.strings", Rule.SYNTAX, "bad " + i)));
    List<ConsoleReport.Item> items = ConsoleReport.listGrouped(findings);
    assertThat(items).hasSize(8);
    assertThat(items.get(7).text())
        .isEqualTo(
            root.resolve("fr.strings")
                + ":2:3: warning: no 0 (and 299 more in this file) [missing-key]");
    assertThat(ConsoleReport.listInFull(findings)).hasSize(307);
  }

  @Test
  void anyNumberOfWarningsFitsTwoScreensAndIsCounted() {
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      IntStream.range(0, 200)
          .forEach(
              i ->
                  findings.add(
                      at(i % 40 + ".strings", rule, "no " + i).withSeverity(Severity.WARNING)));
    }
    List<ConsoleReport.Item> items = ConsoleReport.listGrouped(findings);
    assertThat(ConsoleReport.formatItems(items).lines().count()).isAtMost(48);
    assertThat(items.stream().mapToInt(ConsoleReport.Item::findingCount).sum())
        .isEqualTo(findings.size());
  }

  @Test
  void theManualHasASectionForEachRule() {
    String manual =
        FileHelpers.readString(Prerequisites.projectRoot().resolve("docs/reference/checks.md"));
    Rule.configurableIds()
        .forEach(
            id ->
                assertThat(manual)
                    .contains(id.contains("asset") ? "`" + id + "`" : "### `" + id + "`"));
  }

  @Test
  void sarifFollowsItsSchemaAndEveryResultHasALocation() throws IOException {
    List<Finding> findings =
        List.of(
            at("my app/é#.strings", Rule.MISSING_KEY, AWKWARD)
                .withTexts(new Finding.LocaleTexts(Locale.FRENCH, "", "")),
            new Problem(Rule.SETUP, "placeless", "").withoutPosition(),
            new Problem(Rule.UNTRANSLATED, "the root", "")
                .at(Position.of(root))
                .withSeverity(Severity.WARNING));
    String log =
        ReportFormat.SARIF
            .render(new Report(findings, List.of(), List.of("a {note}")), root)
            .text();
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(in);
      assertThat(schema.validate(log, InputFormat.JSON)).isEmpty();
      assertThat(
              schema.validate(
                  log.replace("\"startLine\": 1", "\"startLine\": 0"), InputFormat.JSON))
          .isNotEmpty();
    }
    assertThat(
            Pattern.compile("\"artifactLocation\": \\{\\s*\"uri\": \"[^\"]")
                .matcher(log)
                .results()
                .count())
        .isEqualTo(3);
  }

  @Test
  void pathsForACodeHostStartAtTheRepository() {
    FileHelpers.write(root.resolve(".git/HEAD"), "");
    Report report = Report.of(List.of(at("ios/App/a.strings", Rule.SYNTAX, "bad")));
    assertThat(ReportFormat.GITHUB.render(report, root.resolve("ios")).text())
        .contains("file=ios/App/a.strings,");
    assertThat(ReportFormat.SARIF.render(report, root.resolve("ios")).text())
        .contains("\"ios/App/a.strings\"");
    assertThat(ReportFormat.JSON.render(report, root.resolve("ios")).text())
        .contains("\"App/a.strings\"");
  }
}
