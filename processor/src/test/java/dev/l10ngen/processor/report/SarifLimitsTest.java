package dev.l10ngen.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that a SARIF report fits GitHub's limits, and that its fingerprints follow a finding
 * through edits.
 */
class SarifLimitsTest {
  private static final Pattern FINGERPRINT =
      Pattern.compile("\"primaryLocationLineHash\": \"(.+)\"");

  @TempDir Path root;

  private static List<String> fingerprintsIn(String sarif) {
    return FINGERPRINT.matcher(sarif).results().map(it -> it.group(1)).toList();
  }

  @Test
  void theMostSeriousResultsStayAndTheRestAreCounted() {
    CliRunner cli = new CliRunner(root);
    cli.writeFile(
        "messages.properties",
        IntStream.range(0, 2_501)
            .mapToObj(i -> "k" + i + "=Text {0}\n")
            .collect(Collectors.joining()));
    for (String locale : "de es fr it ja ko nl pl pt".split(" ")) {
      cli.writeFile("messages_" + locale + ".properties", "k0=A {0}\n");
    }
    cli.writeFile("messages_sv.properties", "k0=A {1}\n");
    String translated =
        IntStream.range(0, 2_501)
            .mapToObj(i -> "k" + i + "=Teksti {0}\n")
            .collect(Collectors.joining());
    cli.writeFile("messages_fi.properties", translated + "extra=Liikaa\n");

    CliRunner.Result result = cli.run("check . -o report.sarif --quiet");

    result.assertSucceeded();
    String sarif = cli.readFile("report.sarif");
    assertThat(Set.copyOf(fingerprintsIn(sarif))).hasSize(25_000);
    assertThat(
            Pattern.compile("\"ruleId\": \"(.+)\"")
                .matcher(sarif)
                .results()
                .map(it -> it.group(1))
                .distinct()
                .toList())
        .containsExactly("placeholder-mismatch", "missing-key")
        .inOrder();
    String note =
        "25,000 most serious of 25,002 findings.*leaves out 1 of missing-key, 1 of redundant-key";
    assertThat(sarif).containsMatch(note);
    assertThat(result.err()).containsMatch(note);
  }

  @Test
  void longMessagesStayUnderTheLimitOfTheCompressedFile() throws IOException {
    Random random = new Random(1);
    Problem problem = new Problem(Rule.MISSING_KEY, "{0}", "");
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      byte[] noise = new byte[990];
      random.nextBytes(noise);
      findings.add(problem.withoutPosition(HexFormat.of().formatHex(noise)));
    }
    findings.add(problem.withoutPosition("the error").withSeverity(Severity.ERROR));

    RenderedReport report = ReportFormat.SARIF.render(Report.of(findings), root);

    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(report.text().getBytes(UTF_8));
    }
    assertThat(compressed.size()).isAtMost(10_000_000);
    assertThat(compressed.size()).isAtLeast(9_000_000);
    assertThat(report.text()).contains("the error");
    assertThat(report.omissions().get(0)).contains("10 MB");
  }

  private List<String> check(String checkout, String french, String code) {
    return fingerprintsIn(
        new CliRunner(root.resolve(checkout))
            .writeFile("messages.properties", "one=One {0}\ntwo=Two {0}\nthree=Three\n")
            .writeFile("messages_fr.properties", french)
            .writeFile(
                "A.java",
                "class A { void a() { var b = java.util.ResourceBundle.getBundle(\"messages\");"
                    + code
                    + "}}")
            .run("check . --sources . --format sarif --rules unused-key=off")
            .assertSucceeded());
  }

  @Test
  void aFingerprintSurvivesMovedLinesAndAnotherCheckout() {
    String call = "b.getString(\"one\"); b.getString(\"fuor\");\n";
    List<String> before = check("a", "one=Un {1}\ntwo=Deux {1}\n", call + call);
    List<String> moved =
        check("b", "# Moved\n\ntwo=Les deux {1}\none=Un {1}\n", "\n\n" + call + "\n" + call);
    List<String> oneFixed = check("c", "two=Deux {1}\nthree=Trois\none=Un {1}\n", call + call);

    assertThat(before).containsNoDuplicates();
    assertThat(before.size()).isAtLeast(5);
    assertThat(moved).containsExactlyElementsIn(before);
    assertThat(oneFixed).hasSize(before.size() - 1);
    assertThat(before).containsAtLeastElementsIn(oneFixed);
  }
}
