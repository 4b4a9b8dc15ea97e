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
import dev.l10ngen.core.usage.code.ProjectFileFinder;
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

/** Reads the tables whose accessors {@code migrate} calls, as the command {@code strings} would. */
final class MigrationTableReader {
  private static final FormatRegistry FORMATS = KnownFormats.ALL;

  private MigrationTableReader() {}

  /** With no {@code named} inputs, it is the usual table, from the folder of its base locale. */
  static Outcome<TableSet> read(Invocation call, List<String> named) throws InvalidInputException {
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    OptionValues options = GenerateCommand.parseOptions(KindRegistry.STRINGS, call);
    if (!named.isEmpty()) {
      return readInputs(call, named, options, workspace);
    }
    Outcome<TableSet> whole = readInputs(call, List.of(findDefaultTable(call)), options, workspace);
    List<String> own =
        whole.value().tables().stream()
            .flatMap(table -> table.base().files().stream())
            .filter(
                file ->
                    FORMATS
                        .formatOf(file)
                        .flatMap(it -> it.localeOf(Folders.parentOf(file)))
                        .isPresent())
            .map(Path::toString)
            .toList();
    return own.isEmpty() ? whole : readInputs(call, own, options, workspace);
  }

  private static Outcome<TableSet> readInputs(
      Invocation call, List<String> names, OptionValues options, Workspace workspace)
      throws InvalidInputException {
    InputPaths inputs = InputPaths.from(call.console().workingDirectory(), names, Optional.empty());
    JobRequest request =
        new JobRequest(
            inputs, options.encoding(), RequestedOutputs.NONE, JobRequest.Purpose.GENERATE);
    Outcome<TableSet> read = new StringsKind().withOptions(options).read(request, workspace);
    // A folder without texts is no warning here, since every call would be left.
    return new Outcome<>(
        read.value(),
        read.findings().stream()
            .map(it -> it.rule() == Rule.SETUP ? it.withSeverity(Severity.ERROR) : it)
            .toList());
  }

  /** The one usual table among the paths, or else in the current folder. */
  private static String findDefaultTable(Invocation call) throws InvalidInputException {
    for (List<Path> folders :
        List.of(call.paths(call.arguments()), List.of(call.console().workingDirectory()))) {
      Map<Path, String> byHome = new TreeMap<>();
      for (Path file : ProjectFileFinder.findFiles(folders, new FileSnapshot()).value()) {
        if (Folders.stemOf(file).equals(MigrationTargets.DEFAULT_TABLE)
            && FORMATS.formatOf(file).isPresent()) {
          Path home = FORMATS.localizationRootOf(file);
          byHome.putIfAbsent(home, home.resolve(file.getFileName()).toString());
        }
      }
      if (byHome.size() == 1) {
        return byHome.values().iterator().next();
      }
      if (byHome.size() > 1) {
        throw new UsageException(
            "Choose a table with --strings: " + String.join(", ", byHome.values()));
      }
    }
    throw new UsageException(
        "There is no Localizable table here. Name your tables with --strings.");
  }
}
