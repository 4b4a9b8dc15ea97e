package dev.l10ngen.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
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
 * Findings that a project has accepted, so that only new ones show. Each is known by its file,
 * rule, locale and key: lines move, and messages change between releases.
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
    return new Baseline(file, BaselineFile.read(file), false);
  }

  static Baseline forUpdate(Path file) throws InvalidInputException {
    BaselineFile.checkReplaceable(file);
    return new Baseline(file, Map.of(), true);
  }

  /** A syntax error names no key, so accepting one would hide every later one in its file. */
  static boolean canAccept(Rule rule) {
    return rule.isConfigurable() && rule != Rule.SYNTAX;
  }

  /** Whether this run writes the baseline instead of reading it. */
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
    // Some findings had no locale when they were accepted.
    return Stream.of(scope, new BaselineFile.Scope(scope.file(), scope.rule(), ""))
        .anyMatch(each -> accepted.getOrDefault(each, Set.of()).contains(keyOf(finding)));
  }

  /**
   * Ends a run: given all its findings, returns those left to report. An updating baseline is
   * written now, unless an error means that the run saw only part of the project.
   */
  public List<Finding> writeIfUpdating(List<Finding> findings) throws InvalidInputException {
    if (!updating || findings.stream().anyMatch(Finding::isError)) {
      return findings;
    }
    Map<BaselineFile.Scope, Set<String>> all = new HashMap<>();
    List<Finding> left = new ArrayList<>();
    for (Finding finding : findings) {
      if (canAccept(finding.rule())) {
        all.computeIfAbsent(scopeOf(finding), scope -> new HashSet<>()).add(keyOf(finding));
      } else {
        left.add(finding);
      }
    }
    AtomicFileWriter.write(file, BaselineFile.write(all).getBytes(UTF_8));
    return left;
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
