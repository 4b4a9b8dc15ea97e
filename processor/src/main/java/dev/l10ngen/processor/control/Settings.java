package dev.l10ngen.processor.control;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How a run is checked. Both entries make one with {@link #parse}.
 *
 * @param severities only those that the user has set
 * @param sources folders or files of code, in which to look for uses
 */
public record Settings(
    Map<Rule, Severity> severities,
    boolean warningsAsErrors,
    List<KeyPattern> ignored,
    Baseline baseline,
    List<Path> sources,
    List<Pattern> usagePatterns,
    boolean pseudoLocales) {

  public static final Settings DEFAULT =
      new Settings(Map.of(), false, List.of(), Baseline.NONE, List.of(), List.of(), false);

  /**
   * Reads settings as the user typed them, and the baseline that they name. A switch is on when its
   * text is "true" or "". Relative paths start at {@code folder}.
   */
  public static Settings parse(Map<Setting, List<String>> texts, Path folder) throws Refusal {
    return new SettingsParser(texts, folder).parse();
  }

  /** Reads the text of a switch. */
  public static boolean isOn(String text) throws Refusal {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "", "true" -> true;
      case "false" -> false;
      default -> throw new Refusal(ControlProblems.BAD_FLAG.with(text));
    };
  }

  /** Whether a check is worth running. */
  public boolean reports(Rule rule) {
    return severities.getOrDefault(rule, rule.defaultSeverity()) != Severity.OFF;
  }

  /**
   * The findings that the user wants to see, each with its final severity. Call it before deciding
   * whether a run failed. A second call changes nothing.
   */
  public List<Finding> apply(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings.size());
    IgnoreComments comments = new IgnoreComments();
    for (Finding finding : findings) {
      if (!finding.rule().isAdjustable()) {
        kept.add(finding);
      } else if (reports(finding.rule()) && !isSilenced(finding, comments)) {
        kept.add(finding.as(severityOf(finding.rule())));
      }
    }
    return kept;
  }

  private Severity severityOf(Rule rule) {
    if (baseline.isUpdating() && Baseline.canHold(rule)) {
      // It is about to be accepted, so it must not stop the run.
      return Severity.WARNING;
    }
    return warningsAsErrors
        ? Severity.ERROR
        : severities.getOrDefault(rule, rule.defaultSeverity());
  }

  private boolean isSilenced(Finding finding, IgnoreComments comments) {
    for (KeyPattern pattern : ignored) {
      if (pattern.covers(finding)) {
        return true;
      }
    }
    Position position = finding.position();
    return baseline.has(finding)
        || (position != null && comments.silence(position, finding.rule()));
  }
}
