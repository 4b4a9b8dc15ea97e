package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.migrate.MigrationTargets;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Reads the string tables for {@code migrate} in the same way as the {@code strings} command, so
 * that migrated calls match the generated accessors.
 */
final class MigrationTableReader {
  private static final FormatRegistry FORMATS = KnownFormats.ALL;

  private MigrationTableReader() {}

  /**
   * Reads the tables given with {@code --strings}. If {@code inputNames} is empty, reads the {@code
   * Localizable} table from the folder of its base locale.
   */
  static Outcome<TableSet> read(Invocation invocation, List<String> inputNames)
      throws InvalidInputException {
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    OptionValues options = GenerateCommand.parseOptions(KindRegistry.STRINGS, invocation);
    if (!inputNames.isEmpty()) {
      return readInputs(invocation, inputNames, options, RequestedOutputs.NONE, workspace);
    }
    Outcome<TableSet> defaultTable =
        readInputs(
            invocation,
            List.of(findDefaultTable(invocation)),
            options,
            RequestedOutputs.NONE,
            workspace);
    List<String> baseLocaleFiles =
        defaultTable.value().tables().stream()
            .flatMap(table -> table.base().files().stream())
            .filter(
                file ->
                    FORMATS
                        .formatOf(file)
                        .flatMap(it -> it.localeOf(Folders.parentOf(file)))
                        .isPresent())
            .map(Path::toString)
            .toList();
    return baseLocaleFiles.isEmpty()
        ? defaultTable
        : readInputs(invocation, baseLocaleFiles, options, RequestedOutputs.NONE, workspace);
  }

  /** Reads the tables as a job with these outputs would. */
  static Outcome<TableSet> readInputs(
      Invocation invocation,
      List<String> names,
      OptionValues options,
      RequestedOutputs outputs,
      Workspace workspace)
      throws InvalidInputException {
    InputPaths inputs =
        InputPaths.from(invocation.console().workingDirectory(), names, Optional.empty());
    JobRequest request =
        new JobRequest(inputs, options.encoding(), outputs, JobRequest.Purpose.GENERATE);
    Outcome<TableSet> outcome = new StringsKind().withOptions(options).read(request, workspace);
    // A folder without texts is an error here rather than a warning, because every call would be
    // skipped.
    return new Outcome<>(
        outcome.value(),
        outcome.findings().stream()
            .map(it -> it.rule() == Rule.SETUP ? it.withSeverity(Severity.ERROR) : it)
            .toList());
  }

  /**
   * Returns the path of the only {@code Localizable} table below the arguments, or else below the
   * current folder.
   *
   * @throws UsageException if there is no such table, or more than one
   */
  private static String findDefaultTable(Invocation invocation) throws InvalidInputException {
    for (List<Path> folders :
        List.of(
            invocation.paths(invocation.arguments()),
            List.of(invocation.console().workingDirectory()))) {
      Map<Path, String> tablesByRoot = new TreeMap<>();
      for (Path file : ProjectFileFinder.findFiles(folders, new FileSnapshot()).value()) {
        if (Folders.stemOf(file).equals(MigrationTargets.DEFAULT_TABLE)
            && FORMATS.formatOf(file).isPresent()) {
          Path root = FORMATS.localizationRootOf(file);
          tablesByRoot.putIfAbsent(root, root.resolve(file.getFileName()).toString());
        }
      }
      if (tablesByRoot.size() == 1) {
        return tablesByRoot.values().iterator().next();
      }
      if (tablesByRoot.size() > 1) {
        throw new UsageException(
            "Found several Localizable tables. Choose one with --strings: "
                + String.join(", ", tablesByRoot.values()));
      }
    }
    throw new UsageException("Cannot find a Localizable table. Specify the tables with --strings.");
  }
}
