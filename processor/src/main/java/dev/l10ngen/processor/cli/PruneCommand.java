package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.engine.PrunePlan;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code prune} command, which removes unused and redundant keys from every locale. */
final class PruneCommand {
  private PruneCommand() {}

  static Command create() {
    return new Command(
            "prune", "Remove unused and redundant keys from every locale. Requires --sources.")
        .arguments(
            "PATH...", "1..*", "The localization files to prune, or folders that contain them.")
        .flags(CheckFlags.PRUNE_FLAGS)
        .flags(Flag.WRITE, Flag.OPTION, Flag.QUIET)
        .examples("prune . --sources .", "prune Resources --sources App --ignore 'push.*' --write")
        .runs(PruneCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    Workspace workspace = Workspace.of(CheckFlags.parseSettings(invocation));
    if (!workspace.code().hasSources()) {
      throw new UsageException(
          "Missing --sources. Specify all the source code that uses these texts.");
    }
    OptionValues options = GenerateCommand.parseOptions(KindRegistry.STRINGS, invocation);
    InputPaths inputs =
        InputPaths.from(
            invocation.console().workingDirectory(), invocation.arguments(), Optional.empty());
    ProjectJobs jobs = ProjectJobs.find(inputs, options, List.of(KindRegistry.STRINGS), workspace);
    List<Finding> findings = new ArrayList<>(jobs.report().findings());
    findings.addAll(workspace.code().usageIndex().findings());
    if (!findings.isEmpty()) {
      return invocation.report(findings);
    }
    PrunePlan plan = new PrunePlan(Map.of(), jobs.report().notes());
    Map<Path, Optional<Charset>> encodings = new HashMap<>();
    for (JobResult result : Pipeline.check(jobs.jobs(), workspace).jobs()) {
      Optional<Outcome<TableSet>> tables = result.model(TableSet.class);
      if (tables.isEmpty()) {
        return invocation.report(result.report().findings());
      }
      plan = plan.plus(PrunePlan.of(tables.get(), result.report(), workspace.code()));
      tables
          .get()
          .value()
          .files()
          .forEach(file -> encodings.put(file, result.job().request().encoding()));
    }
    return apply(plan, encodings, invocation);
  }

  private static int apply(
      PrunePlan plan, Map<Path, Optional<Charset>> encodings, Invocation invocation)
      throws InvalidInputException {
    int fileCount = PruneWriter.removeKeys(plan.keysByFile(), encodings, invocation);
    plan.notes().stream().distinct().forEach(note -> invocation.printProgress("note: " + note));
    long keyCount = plan.keysByFile().values().stream().flatMap(Set::stream).distinct().count();
    invocation.printProgress(
        (invocation.has(Flag.WRITE) ? "Keys removed: " : "Keys that --write would remove: ")
            + keyCount
            + ". Files: "
            + fileCount
            + ".");
    return Command.EXIT_OK;
  }
}
