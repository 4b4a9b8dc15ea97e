package dev.l10ngen.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.PortablePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The findings that a project has accepted, so that only new ones are reported. A finding is
 * identified by its file, rule, locale and key, because lines move and messages change between
 * releases.
 */
public final class Baseline {
  static final Baseline NONE = new Baseline(Path.of(""), Map.of(), false);

  private final Path file;
  private final Map<BaselineFile.Scope, Set<String>> accepted;
  private final boolean updating;

  private Baseline(Path file, Map<BaselineFile.Scope, Set<String>> accepted, boolean updating) {
    this.file = file;
    this.accepted = accepted;
    this.updating = updating;
  }

  static Baseline read(Path file) throws InvalidInputException {
    if (!Files.exists(file)) {
      throw new InvalidInputException(SettingsProblems.BASELINE_NOT_FOUND.withoutPosition(file));
    }
    Map<BaselineFile.Scope, Set<String>> accepted = new HashMap<>();
    BaselineFile.read(file)
        .forEach(
            (scope, keys) ->
                accepted.computeIfAbsent(widen(scope), unused -> new HashSet<>()).addAll(keys));
    return new Baseline(file, accepted, false);
  }

  static Baseline forUpdate(Path file) throws InvalidInputException {
    BaselineFile.checkReplaceable(file);
    return new Baseline(file, Map.of(), true);
  }

  /**
   * Returns whether a baseline can accept findings of {@code rule}. A syntax error has no key, so
   * accepting one would hide every later one in its file.
   */
  static boolean canAccept(Rule rule) {
    return rule.isConfigurable() && rule != Rule.SYNTAX;
  }

  /** Returns whether this run writes the baseline instead of reading it. */
  public boolean isUpdating() {
    return updating;
  }

  public Path file() {
    return file;
  }

  boolean isAccepted(Finding finding) {
    if (accepted.isEmpty() || !canAccept(finding.rule())) {
      return false;
    }
    BaselineFile.Scope scope = scopeOf(finding);
    // An entry without a locale also matches, because a finding may have been accepted without one.
    // Android's values folder counted as English before its declared locale was read.
    List<String> locales =
        ("/" + scope.file()).matches(".*/values/[^/]*\\.xml")
            ? List.of(finding.localeTag(), "", "en")
            : List.of(finding.localeTag(), "");
    return Stream.of(scope.rule(), finding.rule().formerRule().id())
        .flatMap(
            rule ->
                locales.stream()
                    .map(locale -> widen(new BaselineFile.Scope(scope.file(), rule, locale))))
        .anyMatch(candidate -> accepted.getOrDefault(candidate, Set.of()).contains(keyOf(finding)));
  }

  /**
   * Replaces the Android file of a missing key by its resource folder. A locale can have several
   * files, and the one at which the key is reported is only a suggestion, which differs between
   * releases.
   */
  private static BaselineFile.Scope widen(BaselineFile.Scope scope) {
    return scope.rule().equals(Rule.MISSING_KEY.id()) && scope.file().endsWith(".xml")
        ? new BaselineFile.Scope(
            scope.file().replaceFirst("[^/]*/?[^/]*$", ""), scope.rule(), scope.locale())
        : scope;
  }

  /**
   * Writes the baseline if this run updates it, and returns the findings that remain to be
   * reported. Nothing is written after an error, because the run may have seen only part of the
   * project.
   *
   * @param findings all the findings of the run
   */
  public List<Finding> writeIfUpdating(List<Finding> findings) throws InvalidInputException {
    if (!updating || findings.stream().anyMatch(Finding::isError)) {
      return findings;
    }
    Map<BaselineFile.Scope, Set<String>> keysByScope = new HashMap<>();
    List<Finding> remaining = new ArrayList<>();
    for (Finding finding : findings) {
      if (canAccept(finding.rule())) {
        keysByScope.computeIfAbsent(scopeOf(finding), scope -> new HashSet<>()).add(keyOf(finding));
      } else {
        remaining.add(finding);
      }
    }
    AtomicFileWriter.write(file, BaselineFile.write(keysByScope).getBytes(UTF_8));
    return remaining;
  }

  /** Does the same for a report, and adds a note that says what was written. */
  public Report writeIfUpdating(Report report) throws InvalidInputException {
    Report remaining = report.withFindings(writeIfUpdating(report.findings()));
    return updating ? remaining.plus(Report.ofNote(describeUpdate(report, remaining))) : remaining;
  }

  /** Returns a sentence about an update, from the report before it and after it. */
  public String describeUpdate(Report before, Report after) {
    int count = before.findings().size() - after.findings().size();
    return after.hasErrors()
        ? file + " was not updated because there are errors."
        : file + " now accepts " + count + (count == 1 ? " finding." : " findings.");
  }

  private BaselineFile.Scope scopeOf(Finding finding) {
    Position position = finding.position();
    String path =
        position == null ? "" : PortablePath.relativize(Folders.parentOf(file), position.path());
    return new BaselineFile.Scope(path, finding.rule().id(), finding.localeTag());
  }

  private static String keyOf(Finding finding) {
    return Objects.requireNonNullElse(finding.key(), "");
  }
}
