package dev.l10ngen.processor.texts.check;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.FindingFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Tests that the checks find the mistakes that real apps ship, and do not report their unusual but
 * valid texts.
 */
class CorpusChecksTest {
  private static Report report(String app, String input) {
    return new CheckedApp(Prerequisites.corpusPath(app)).inputs(input).report();
  }

  private static List<String> rules(Report report) {
    return report.findings().stream().map(each -> each.rule().id()).distinct().toList();
  }

  @Test
  void homeAssistantPassesInTwoScreens() {
    Report report = report("home-assistant", "en.lproj");
    assertThat(report.hasErrors()).isFalse();
    assertThat(rules(report))
        .containsExactly("unknown-escape", "missing-key", "empty-translation", "markup");
    String console = ConsoleReport.formatItems(ConsoleReport.listGrouped(report.findings()));
    assertThat(console.lines().mapToInt(line -> 1 + line.length() / 80).sum()).isAtMost(48);
    assertThat(console)
        .contains(
            "en.lproj/Localizable.strings:827:134: warning: Apple's platforms show \\" + "u203A");
  }

  @Test
  void utmHasOneErrorAndItsKeysAreItsText() {
    Report report = report("utm", "en.lproj");
    List<Finding> errors = report.findings().stream().filter(Finding::isError).toList();
    assertThat(errors).hasSize(1);
    assertThat(FindingFormatter.format(errors.get(0)))
        .contains("fr.lproj/Localizable.strings:683:35: error: unexpected \"=\"");
    assertThat(rules(report)).doesNotContain("redundant-key");
  }

  @Test
  void theMarkersOfStatsAreNotPlaceholders() {
    assertThat(rules(report("stats", "en.lproj")))
        .containsExactly("duplicate-key", "redundant-key", "unknown-escape");
  }

  @Test
  void sparkleHasAStrayPercentSignInUkrainian() {
    assertThat(
            new CheckedApp(Prerequisites.corpusPath("sparkle"))
                .inputs("Base.lproj").found().stream()
                    .filter(it -> it.startsWith("placeholder"))
                    .map(it -> it.substring(0, it.indexOf(' ') + 3)))
        .containsExactly("placeholder-dropped fa", "placeholder-style uk");
  }

  @Test
  void theSubstitutionsOfCotEditorMatch() {
    assertThat(rules(report("coteditor", ".")))
        .containsExactly("plural-category", "missing-key", "implied-quantity");
  }
}
