package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.PrunePlan;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.PropertyListReader;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Removes unused and redundant keys from every locale. */
final class PruneCommand {
  private static final Problem NOT_REWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "this file cannot be rewritten byte for byte",
          "Save it as text in UTF-8. It is left as it is.");

  private record FileChange(Path path, String before, String after, FileEncoding encoding) {}

  private PruneCommand() {}

  static Command create() {
    return new Command("prune", "Remove unused and redundant keys from every locale.")
        .arguments("PATH...", "1..*", "Files of texts, or folders that hold them.")
        .flags(CheckFlags.PRUNE_FLAGS)
        .flags(Flag.WRITE, Flag.OPTION, Flag.QUIET)
        .examples("prune . --sources .", "prune Resources --sources App --ignore 'push.*' --write")
        .runs(PruneCommand::run);
  }

  private static int run(Invocation call) throws InvalidInputException {
    Workspace workspace = Workspace.of(CheckFlags.parseSettings(call));
    if (!workspace.code().hasSources()) {
      throw new UsageException("Name all the code that uses these texts with --sources.");
    }
    OptionValues options = GenerateCommand.parseOptions(KindRegistry.STRINGS, call);
    InputPaths inputs =
        InputPaths.from(call.console().workingDirectory(), call.arguments(), Optional.empty());
    ProjectJobs jobs = ProjectJobs.find(inputs, options, List.of(KindRegistry.STRINGS), workspace);
    List<Finding> findings = new ArrayList<>(jobs.report().findings());
    findings.addAll(workspace.code().usageIndex().findings());
    if (!findings.isEmpty()) {
      return call.report(findings);
    }
    PrunePlan plan = new PrunePlan(Map.of(), jobs.report().notes());
    Map<Path, Optional<Charset>> encodings = new HashMap<>();
    for (JobResult result : Pipeline.check(jobs.jobs(), workspace).jobs()) {
      Optional<Outcome<TableSet>> tables = result.model(TableSet.class);
      if (tables.isEmpty()) {
        return call.report(result.report().findings());
      }
      plan = plan.plus(PrunePlan.of(tables.get(), result.report(), workspace.code()));
      tables
          .get()
          .value()
          .files()
          .forEach(file -> encodings.put(file, result.job().request().encoding()));
    }
    return apply(plan, encodings, call);
  }

  private static int apply(
      PrunePlan pruning, Map<Path, Optional<Charset>> encodings, Invocation call)
      throws InvalidInputException {
    // All changes are planned before any is written, so that an error leaves no locale behind.
    List<FileChange> changes = new ArrayList<>();
    for (Map.Entry<Path, Set<String>> file : pruning.keysByFile().entrySet()) {
      Optional<Charset> encoding = encodings.getOrDefault(file.getKey(), Optional.empty());
      if (!file.getValue().isEmpty()) {
        planChange(InputFile.read(file.getKey(), encoding), file.getValue())
            .ifPresent(changes::add);
      }
    }
    for (FileChange change : changes) {
      call.printDiff(change.path(), change.before(), change.after());
      if (call.has(Flag.WRITE)) {
        AtomicFileWriter.write(change.path(), change.encoding().encode(change.after()));
      }
    }
    pruning.notes().stream().distinct().forEach(note -> call.printProgress("note: " + note));
    long keys = pruning.keysByFile().values().stream().flatMap(Set::stream).distinct().count();
    call.printProgress(
        (call.has(Flag.WRITE) ? "Keys removed: " : "Keys that --write would remove: ")
            + keys
            + ". Files: "
            + changes.size()
            + ".");
    return Command.EXIT_OK;
  }

  private static Optional<FileChange> planChange(InputFile file, Set<String> keys)
      throws InvalidInputException {
    Path path = file.path();
    Optional<KeyRemover> remover =
        KnownFormats.ALL.formatOf(path).flatMap(it -> it.keyRemover(Folders.extensionOf(path)));
    SourceFile source =
        remover.isEmpty() || PropertyListReader.isBinary(file) ? null : file.decode();
    if (source == null || !Arrays.equals(file.encoding().encode(source.content()), file.bytes())) {
      throw new InvalidInputException(NOT_REWRITABLE.at(Position.of(path)));
    }
    String after = remover.orElseThrow().removeKeys(source, keys);
    return after.equals(source.content())
        ? Optional.empty()
        : Optional.of(new FileChange(path, source.content(), after, file.encoding()));
  }
}
