package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.KeyUsages;
import dev.l10ngen.core.usage.UndefinedKeyFinder;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the keys that the app's code asks for and no table defines. A lookup does not say which job
 * it belongs to, so this check runs once over the tables of all jobs.
 */
public record UndefinedKeyChecker(FormatRegistry formats, Workspace workspace) {
  public Report check(List<Outcome<TableSet>> allJobs) {
    AppCode code = workspace.code();
    if (!code.hasSources()) {
      return Report.EMPTY;
    }
    Report unreadableCode = Report.of(code.usageIndex().findings());
    if (!workspace.settings().isEnabled(Rule.UNDEFINED_KEY)) {
      return unreadableCode;
    }
    UndefinedKeyFinder finder = new UndefinedKeyFinder();
    Set<Path> filesOfJobs = new HashSet<>();
    Set<KeyLookupRecognizer> recognizers = new LinkedHashSet<>();
    for (Outcome<TableSet> read : allJobs) {
      addTables(read, finder);
      for (StringTable table : read.value().tables()) {
        table.baseAndTranslations().forEach(each -> filesOfJobs.addAll(each.files()));
        read.value().formatOf(table).lookupRecognizer().ifPresent(recognizers::add);
      }
    }
    try {
      readOtherTables(filesOfJobs).forEach(read -> addTables(read, finder));
    } catch (InvalidInputException e) {
      return unreadableCode.plus(
          Report.ofNote("cannot tell which keys are undefined: " + e.finding().message() + "."));
    }
    return unreadableCode.plus(
        finder.findUndefinedKeys(KeyUsages.of(List.copyOf(recognizers), workspace).all(), code));
  }

  private static void addTables(Outcome<TableSet> read, UndefinedKeyFinder finder) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    for (StringTable table : read.value().tables()) {
      finder.addTable(table, parseErrors.hasErrorsIn(table.base()));
    }
  }

  /**
   * Reads the tables that lie among the sources and belong to no job, since the app has them too.
   */
  private List<Outcome<TableSet>> readOtherTables(Set<Path> filesOfJobs)
      throws InvalidInputException {
    Map<Path, List<Path>> filesByRoot =
        workspace.code().files(file -> !filesOfJobs.contains(file) && canDefineKeys(file)).stream()
            .collect(Collectors.groupingBy(Path::getRoot));
    List<Outcome<TableSet>> others = new ArrayList<>();
    for (List<String> names :
        TableGrouper.groupByFolder(filesByRoot, formats, workspace.snapshot())) {
      InputPaths inputs =
          InputPaths.from(Path.of("").toAbsolutePath(), names, Optional.empty()).withNames(names);
      TableRequest request =
          new TableRequest(
              inputs,
              TextOptions.DEFAULT,
              Optional.empty(),
              ReadScope.CHECK_ONLY,
              workspace.snapshot());
      others.add(TableSetReader.read(formats, request, "L10n"));
    }
    return others;
  }

  /** A platform's own lookups read only its format, but a usage pattern can stand for any. */
  private boolean canDefineKeys(Path file) {
    boolean hasPatterns = !workspace.settings().usagePatterns().isEmpty();
    return formats
        .formatOf(file)
        .filter(it -> hasPatterns || it.lookupRecognizer().isPresent())
        .isPresent();
  }
}
