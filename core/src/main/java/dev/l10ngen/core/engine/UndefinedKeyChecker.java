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
 * Finds the keys that the app's code looks up and no table defines. A lookup does not specify which
 * job it belongs to, so this check runs once over the tables of all jobs.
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
        table.baseAndTranslations().forEach(it -> filesOfJobs.addAll(it.files()));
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
   * Reads the tables in the source folders that belong to no job, since the app contains them too.
   */
  private List<Outcome<TableSet>> readOtherTables(Set<Path> filesOfJobs)
      throws InvalidInputException {
    Map<Path, List<Path>> filesByRoot =
        workspace.code().files(file -> !filesOfJobs.contains(file) && canDefineKeys(file)).stream()
            .collect(Collectors.groupingBy(Path::getRoot));
    List<Outcome<TableSet>> otherTables = new ArrayList<>();
    for (List<String> names :
        TableGrouper.groupByFolder(filesByRoot, formats, workspace.snapshot())) {
      InputPaths inputs =
          InputPaths.from(Path.of("").toAbsolutePath(), names, Optional.empty())
              .withExactNames(names);
      TableRequest request =
          new TableRequest(
              inputs,
              TextOptions.DEFAULT,
              Optional.empty(),
              ReadScope.CHECK_ONLY,
              workspace.snapshot());
      otherTables.add(TableSetReader.read(formats, request, "L10n"));
    }
    return otherTables;
  }

  /**
   * Returns whether a lookup could read its key from this file. A platform's own lookups read only
   * that platform's format, but a usage pattern can refer to any format.
   */
  private boolean canDefineKeys(Path file) {
    boolean hasPatterns = !workspace.settings().usagePatterns().isEmpty();
    return formats
        .formatOf(file)
        .filter(it -> hasPatterns || it.lookupRecognizer().isPresent())
        .isPresent();
  }
}
