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
 * The settings that apply to all jobs of a run, such as rule severities and the baseline. Entry
 * points create them with {@link #parse}.
 *
 * @param severities only the severities that the user has set
 * @param sources the folders or files of code in which to search for usages
 * @param classPath the app's dependencies, whose keys count as used
 */
public record RunSettings(
    Map<Rule, Severity> severities,
    boolean warningsAsErrors,
    List<IgnoredKeyPattern> ignoredKeys,
    Baseline baseline,
    List<Path> sources,
    List<Path> classPath,
    List<Pattern> usagePatterns,
    boolean pseudoLocales) {

  public static final RunSettings DEFAULT =
      new RunSettings(
          Map.of(), false, List.of(), Baseline.NONE, List.of(), List.of(), List.of(), false);

  /**
   * Parses the settings as the user wrote them, and reads the baseline that they name. A flag is on
   * if its value is "true" or "". Relative paths are resolved against {@code baseFolder}.
   */
  public static RunSettings parse(Map<SettingKey, List<String>> rawValues, Path baseFolder)
      throws InvalidInputException {
    return new SettingsParser(rawValues, baseFolder).parse();
  }

  /** Parses the value of a flag. A flag without a value is on. */
  public static boolean parseFlag(String text) throws InvalidInputException {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "", "true" -> true;
      case "false" -> false;
      default -> throw new InvalidInputException(SettingsProblems.BAD_FLAG.withoutPosition(text));
    };
  }

  /** Returns whether {@code rule} is not turned off, so that its check needs to run. */
  public boolean isEnabled(Rule rule) {
    return configuredSeverity(rule) != Severity.OFF;
  }

  /**
   * Drops the suppressed findings and gives the others their final severity. Call this before
   * deciding whether a run failed. Applying it twice changes nothing.
   */
  public List<Finding> apply(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings.size());
    IgnoreComments ignoreComments = new IgnoreComments();
    for (Finding finding : findings) {
      if (!finding.rule().isConfigurable()) {
        kept.add(finding);
      } else if (isEnabled(finding.rule()) && !isSuppressed(finding, ignoreComments)) {
        kept.add(finding.withSeverity(severityOf(finding)));
      }
    }
    return kept;
  }

  private Severity configuredSeverity(Rule rule) {
    return severities.getOrDefault(
        rule, severities.getOrDefault(rule.formerRule(), rule.defaultSeverity()));
  }

  private Severity severityOf(Finding finding) {
    Rule rule = finding.rule();
    if (baseline.isUpdating() && Baseline.canAccept(rule)) {
      // The finding is about to be written to the baseline, so it must not fail the run.
      return Severity.WARNING;
    }
    if (warningsAsErrors) {
      return Severity.ERROR;
    }
    // A check may rate a harmless case below its rule's default, but the user's setting wins.
    return severities.containsKey(rule) || finding.severity() != Severity.WARNING
        ? configuredSeverity(rule)
        : severities.getOrDefault(rule.formerRule(), Severity.WARNING);
  }

  private boolean isSuppressed(Finding finding, IgnoreComments ignoreComments) {
    for (IgnoredKeyPattern pattern : ignoredKeys) {
      if (pattern.matchesFinding(finding)) {
        return true;
      }
    }
    Position position = finding.position();
    return baseline.isAccepted(finding)
        || (position != null && ignoreComments.isSuppressed(position, finding.rule()));
  }
}
