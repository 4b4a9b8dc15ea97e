package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NoUseFound;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.engine.PrunePlan;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.io.Glob;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.pipeline.PipelineResult;
import dev.l10ngen.processor.report.ReportNotes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code prune} command, which removes unused and redundant keys from every locale. */
final class PruneCommand {
  private static final Flag REMOVE =
      Flag.repeated(
          "--remove",
          "PATTERN",
          "Also remove the keys of which no use was found, if they match this pattern, in which * and ? are wildcards. May be repeated.");

  private PruneCommand() {}

  static Command create() {
    return new Command(
            "prune", "Remove unused and redundant keys from every locale. Requires --sources.")
        .arguments(
            "PATH...", "1..*", "The localization files to prune, or folders that contain them.")
        .flags(CheckFlags.PRUNE_FLAGS)
        .flags(REMOVE, Flag.WRITE, Flag.OPTION, Flag.QUIET)
        .examples(
            "prune . --sources .",
            "prune Resources --sources App --ignore 'push.*' --write",
            "prune . --sources . --remove 'oldDialog.*'")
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
    if (!jobs.report().findings().isEmpty()) {
      return invocation.report(jobs.report().findings());
    }
    PipelineResult checked = Pipeline.checkEachKey(jobs.jobs(), workspace);
    // The code that cannot be read may use any key.
    List<Finding> unreadableCode =
        checked.sharedReport().findings().stream()
            .filter(it -> it.rule() != Rule.UNDEFINED_KEY && it.rule() != Rule.CALL_ARGUMENTS)
            .toList();
    if (!unreadableCode.isEmpty()) {
      return invocation.report(unreadableCode);
    }

    List<Glob> patterns = invocation.values(REMOVE).stream().map(Glob::of).toList();
    List<Report> reports = new ArrayList<>(List.of(jobs.report()));
    List<Outcome<TableSet>> tableSets = new ArrayList<>();
    Map<Path, Optional<Charset>> encodings = new HashMap<>();
    for (JobResult result : checked.jobs()) {
      Optional<Outcome<TableSet>> tables = result.model(TableSet.class);
      if (tables.isEmpty()) {
        return invocation.report(result.report().findings());
      }
      reports.add(confirmUnused(result.report(), patterns));
      tableSets.add(tables.get());
      tables
          .get()
          .value()
          .files()
          .forEach(file -> encodings.put(file, result.job().request().encoding()));
    }
    Report report = Report.merge(reports);
    PrunePlan plan =
        PrunePlan.of(tableSets, report, workspace.snapshot())
            .withoutConvertedFiles(ConvertedFolderUpdate::isConverted);
    int fileCount = PruneWriter.removeKeys(plan.keysByFile(), encodings, invocation);
    printSummary(plan, fileCount, report, invocation);
    return Command.EXIT_OK;
  }

  /**
   * Turns the keys of which no use was found into findings, if the user has named them by a
   * pattern.
   */
  private static Report confirmUnused(Report report, List<Glob> patterns) {
    List<Finding> findings = new ArrayList<>(report.findings());
    List<NoUseFound> remaining = new ArrayList<>();
    for (NoUseFound key : report.noUseFound()) {
      if (patterns.stream().anyMatch(pattern -> pattern.matches(key.name()))) {
        findings.add(key.finding());
      } else {
        remaining.add(key);
      }
    }
    return new Report(findings, List.of(), report.notes(), remaining);
  }

  private static void printSummary(
      PrunePlan plan, int fileCount, Report report, Invocation invocation) {
    Stream.concat(
            plan.notes().stream(),
            ReportNotes.list(report, invocation.has(CheckFlags.SHOW_ALL)).stream())
        .distinct()
        .forEach(note -> invocation.printProgress("note: " + note));
    invocation.printShowAllHint(report);
    if (!report.noUseFound().isEmpty()) {
      invocation.printProgress(
          "The keys of which no use was found stay. To remove some, name them with --remove PATTERN.");
    }
    long keyCount = plan.keysByFile().values().stream().flatMap(Set::stream).distinct().count();
    invocation.printProgress(
        (invocation.has(Flag.WRITE) ? "Keys removed: " : "Keys that --write would remove: ")
            + keyCount
            + ". Files: "
            + fileCount
            + ".");
  }
}
