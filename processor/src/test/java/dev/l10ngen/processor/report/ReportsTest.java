package dev.l10ngen.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.Json;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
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

class ReportsTest {
  private static final String AWKWARD =
      "a,b: {0} [x](y) 5% \"q\"\n" + (char) 0x1B + "[31m" + (char) 0x202E;

  @TempDir Path root;

  private Finding at(String file, Rule rule, String message) {
    return new Problem(rule, "{0}", "Mend it.")
        .at(new SourceFile(root.resolve(file), "one\ntwo").at(2, 3), message)
        .about("k");
  }

  private Node.Dict parsed(ReportFormat format, Finding... findings) throws Refusal {
    String text = format.write(Report.of(List.of(findings)), root);
    assertThat(text.replace("\n", "").codePoints().noneMatch(Visible::isHidden)).isTrue();
    return Json.read(new SourceFile(root, text)).asDict("a report");
  }

  @Test
  void jsonKeepsTextExactly() throws Refusal {
    Finding finding =
        at("fr.lproj/L.strings", Rule.MISSING_KEY, AWKWARD)
            .in(new Finding.Wording(Locale.FRENCH, "Hi", AWKWARD));
    Node.Dict report = parsed(ReportFormat.JSON, finding);
    Node.Dict item = report.items("findings").get(0).asDict("");
    assertThat(Stream.of("version", "errors", "warnings").map(report::text))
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
                .map(item::text))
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
  void sarifLocatesEachResultAndDescribesItsRule() throws Refusal {
    Finding placeless = new Problem(Rule.SETUP, "wrong", "").with();
    Node.Dict log =
        parsed(ReportFormat.SARIF, at("my app/é#.strings", Rule.MISSING_KEY, AWKWARD), placeless);
    assertThat(log.text("version")).isEqualTo("2.1.0");
    Node.Dict run = log.items("runs").get(0).asDict("");
    Node.Dict result = run.items("results").get(0).asDict("");
    Node rule =
        run.dict("tool")
            .dict("driver")
            .items("rules")
            .get(Integer.parseInt(result.text("ruleIndex")));
    assertThat(rule.asDict("").text("id")).isEqualTo("missing-key");
    assertThat(result.dict("message").text("text")).startsWith("a,b: {{0}} \\[x\\](y) 5% \"q\"\n");
    Node.Dict location = result.items("locations").get(0).asDict("").dict("physicalLocation");
    Node.Dict artifact = location.dict("artifactLocation");
    URI base =
        URI.create(run.dict("originalUriBaseIds").dict(artifact.text("uriBaseId")).text("uri"));
    assertThat(base.resolve(artifact.text("uri")).getPath()).isEqualTo(root + "/my app/é#.strings");
    assertThat(location.dict("region").text("startLine")).isEqualTo("2");
    assertThat(run.items("results").get(1).asDict("").text("level")).isEqualTo("error");
  }

  @Test
  void aWorkflowCommandIsOneLine() {
    assertThat(
            ReportFormat.GITHUB.write(
                Report.of(List.of(at("a,b.strings", Rule.SYNTAX, "5%\n::error::x"))), root))
        .isEqualTo(
            "::error file=a%2Cb.strings,line=2,col=3,title=syntax::5%25\\n::error::x%0AMend it.\n");
  }

  @Test
  void aFilesFloodIsOneLineAfterTheErrors() {
    List<Finding> findings = new ArrayList<>();
    IntStream.range(0, 300)
        .forEach(i -> findings.add(at("fr.strings", Rule.MISSING_KEY, "no " + i)));
    IntStream.range(0, 7).forEach(i -> findings.add(at("de.strings", Rule.SYNTAX, "bad " + i)));
    List<ConsoleReport.Item> items = ConsoleReport.grouped(findings);
    assertThat(items).hasSize(8);
    assertThat(items.get(7).text())
        .isEqualTo(
            root.resolve("fr.strings")
                + ":2:3: warning: no 0 (and 299 more in this file) [missing-key]");
    assertThat(ConsoleReport.complete(findings)).hasSize(307);
  }

  @Test
  void anyNumberOfWarningsFitsTwoScreensAndIsCounted() {
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      IntStream.range(0, 200)
          .forEach(
              i -> findings.add(at(i % 40 + ".strings", rule, "no " + i).as(Severity.WARNING)));
    }
    List<ConsoleReport.Item> items = ConsoleReport.grouped(findings);
    assertThat(ConsoleReport.text(items).lines().count()).isAtMost(48);
    assertThat(items.stream().mapToInt(ConsoleReport.Item::findings).sum())
        .isEqualTo(findings.size());
  }

  @Test
  void theManualHasASectionForEachRule() {
    String manual = Disk.read(Prerequisites.root().resolve("docs/checks.md"));
    Rule.adjustableIds()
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
                .in(new Finding.Wording(Locale.FRENCH, "", "")),
            new Problem(Rule.SETUP, "placeless", "").with(),
            new Problem(Rule.UNTRANSLATED, "the root", "")
                .at(Position.of(root))
                .as(Severity.WARNING));
    String log =
        ReportFormat.SARIF.write(new Report(findings, List.of(), List.of("a {note}")), root);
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
    Disk.write(root.resolve(".git/HEAD"), "");
    Report report = Report.of(List.of(at("ios/App/a.strings", Rule.SYNTAX, "bad")));
    assertThat(ReportFormat.GITHUB.write(report, root.resolve("ios")))
        .contains("file=ios/App/a.strings,");
    assertThat(ReportFormat.SARIF.write(report, root.resolve("ios")))
        .contains("\"ios/App/a.strings\"");
    assertThat(ReportFormat.JSON.write(report, root.resolve("ios"))).contains("\"App/a.strings\"");
  }
}
