package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.PathPattern;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.kinds.JobRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns the inputs of a job into a {@link TableRequest}, by searching the input folders for
 * localization files.
 */
record StringsInputResolver(FormatRegistry formats, JobRequest request, FileSnapshot snapshot) {
  private static final Problem NO_MATCH =
      new Problem(
          Rule.SETUP,
          "no file in this folder matches the filter {0}",
          "Specify another folder, or change the filter.");

  Outcome<TableRequest> resolve(TextOptions options) throws InvalidInputException {
    InputPaths inputs = request.inputs();
    List<Finding> findings = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (String name : inputs.names()) {
      Optional<Path> folder =
          inputs.recursive() && !PathPattern.isPattern(name)
              ? inputs.findExisting(name).filter(Files::isDirectory)
              : Optional.empty();
      names.addAll(
          folder.isEmpty() ? List.of(name) : search(folder.get()).collectFindingsInto(findings));
    }
    TableRequest tableRequest =
        new TableRequest(
            inputs.withExactNames(List.copyOf(names)),
            options,
            request.encoding(),
            scope(options),
            snapshot);
    return new Outcome<>(tableRequest, findings);
  }

  /** Returns the names of the tables at any depth below a folder. */
  private Outcome<List<String>> search(Path folder) throws InvalidInputException {
    InputPaths inputs = request.inputs();
    List<Path> matches = inputs.findMatches(folder, formats.extensions(), snapshot);
    if (!request.outputs().conversions().isEmpty()) {
      // Files that an earlier conversion wrote are skipped, unless there are no other inputs.
      List<Path> originals =
          matches.stream().filter(it -> !ConvertedFolderUpdate.isConverted(it)).toList();
      matches = formats.primaryFiles(originals, snapshot).isEmpty() ? matches : originals;
    }
    if (request.hasOutputs()) {
      matches = formats.filterToFirstFormat(matches, snapshot);
    }
    List<Path> files = formats.primaryFiles(matches, snapshot);
    if (!files.isEmpty()) {
      return Outcome.of(
          formats.toInputPaths(request.hasOutputs() ? formats.withoutVariants(files) : files));
    }
    Finding noMatch = NO_MATCH.at(Position.of(folder), inputs.filterOr(formats.extensions()));
    // Generating from an empty folder would replace working code with an empty class.
    if ((request.hasOutputs() || inputs.names().size() > 1) && !request.allowsEmptyFolders()) {
      throw new InvalidInputException(noMatch);
    }
    return new Outcome<>(List.of(), List.of(noMatch.withSeverity(Severity.WARNING)));
  }

  /**
   * Returns which locales to read. Rendering templates needs only the named files, and everything
   * else needs the translations too.
   */
  private ReadScope scope(TextOptions options) {
    boolean readsTranslations =
        options.allLocales()
            || request.purpose() == JobRequest.Purpose.CHECK
            || request.outputs().javaClass().isPresent()
            || !request.outputs().conversions().isEmpty();
    if (!readsTranslations) {
      return ReadScope.NAMED_FILES;
    }
    return request.hasOutputs() ? ReadScope.ALL_LOCALES : ReadScope.CHECK_ONLY;
  }
}
