package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.TableUsage;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.core.usage.code.LookupHints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds all the tables that an app contains: those of the run's jobs, and the others in its source
 * folders.
 */
public record ProjectTables(FormatRegistry formats, Workspace workspace) {
  /** Returns what the search for uses must know about the jobs' tables and the other tables. */
  public Definitions definitionsOf(List<Outcome<TableSet>> allJobs) {
    List<Outcome<TableSet>> otherSets;
    try {
      otherSets = readOtherTables(allJobs);
    } catch (InvalidInputException e) {
      // The other files are then searched like any text, which can only make more keys count as
      // used.
      otherSets = List.of();
    }
    LookupHints hints =
        Stream.concat(
                formats.all().stream()
                    .flatMap(it -> it.lookupRecognizer().stream())
                    .map(KeyLookupRecognizer::hints),
                callRecognizersOf(allJobs).stream().map(CallRecognizer::hints))
            .reduce(LookupHints.NONE, LookupHints::plus);
    return TableUsage.definitionsOf(tablesOf(allJobs))
        .plus(new Definitions(Set.of(), tablesOf(otherSets), hints));
  }

  static List<CallRecognizer> callRecognizersOf(List<Outcome<TableSet>> tableSets) {
    return tableSets.stream()
        .map(Outcome::value)
        .flatMap(set -> set.tables().stream().map(set::formatOf))
        .distinct()
        .flatMap(it -> it.callRecognizer().stream())
        .toList();
  }

  private static List<StringTable> tablesOf(List<Outcome<TableSet>> tableSets) {
    return tableSets.stream().flatMap(read -> read.value().tables().stream()).toList();
  }

  /** Reads the tables in the source folders that belong to no job, once for each run. */
  List<Outcome<TableSet>> readOtherTables(List<Outcome<TableSet>> allJobs)
      throws InvalidInputException {
    Set<Path> filesOfJobs = new HashSet<>();
    allJobs.forEach(read -> filesOfJobs.addAll(read.value().files()));
    return workspace
        .snapshot()
        .loadIfAbsent(
            List.of(ProjectTables.class, filesOfJobs), () -> readTablesExcept(filesOfJobs));
  }

  private List<Outcome<TableSet>> readTablesExcept(Set<Path> filesOfJobs)
      throws InvalidInputException {
    Map<Path, List<Path>> filesByRoot =
        workspace
            .code()
            .files(file -> !filesOfJobs.contains(file) && formats.formatOf(file).isPresent())
            .stream()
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
}
