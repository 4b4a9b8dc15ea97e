package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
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
public record RunSettings(
    Map<Rule, Severity> severities,
    boolean warningsAsErrors,
    List<IgnoredKeyPattern> ignoredKeys,
    Baseline baseline,
    List<Path> sources,
    List<Pattern> usagePatterns,
    boolean pseudoLocales) {

  public static final RunSettings DEFAULT =
      new RunSettings(Map.of(), false, List.of(), Baseline.NONE, List.of(), List.of(), false);

  /**
   * Reads settings as the user typed them, and the baseline that they name. A switch is on when its
   * text is "true" or "". Relative paths start at {@code folder}.
   */
  public static RunSettings parse(Map<SettingKey, List<String>> texts, Path folder)
      throws InvalidInputException {
    return new SettingsParser(texts, folder).parse();
  }

  /** Reads the text of a switch. */
  public static boolean parseFlag(String text) throws InvalidInputException {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "", "true" -> true;
      case "false" -> false;
      default -> throw new InvalidInputException(SettingsProblems.BAD_FLAG.withoutPosition(text));
    };
  }

  /** Whether a check is worth running. */
  public boolean isEnabled(Rule rule) {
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
      if (!finding.rule().isConfigurable()) {
        kept.add(finding);
      } else if (isEnabled(finding.rule()) && !isSuppressed(finding, comments)) {
        kept.add(finding.withSeverity(severityOf(finding.rule())));
      }
    }
    return kept;
  }

  private Severity severityOf(Rule rule) {
    if (baseline.isUpdating() && Baseline.canAccept(rule)) {
      // It is about to be accepted, so it must not stop the run.
      return Severity.WARNING;
    }
    return warningsAsErrors
        ? Severity.ERROR
        : severities.getOrDefault(rule, rule.defaultSeverity());
  }

  private boolean isSuppressed(Finding finding, IgnoreComments comments) {
    for (IgnoredKeyPattern pattern : ignoredKeys) {
      if (pattern.matchesFinding(finding)) {
        return true;
      }
    }
    Position position = finding.position();
    return baseline.isAccepted(finding)
        || (position != null && comments.isSuppressed(position, finding.rule()));
  }
}
