package dev.l10ngen.processor.cli;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.override.AppSchemas;
import dev.l10ngen.core.override.FolderLocation;
import dev.l10ngen.core.override.OverrideFolderReader;
import dev.l10ngen.core.override.OverrideSet;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.RenderedReport;
import dev.l10ngen.processor.report.ReportFileWriter;
import dev.l10ngen.processor.report.ReportFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code check} command, which runs all checks on texts and assets and writes one report. */
final class CheckCommand {
  private static final Flag FORMAT =
      Flag.value(
          "--format",
          "FORMAT",
          "Write the report in this format: text, json, sarif, html or github. Default: the"
              + " format that matches the extension of --output, or text without --output.");
  private static final Flag OUTPUT =
      Flag.value("--output -o", "FILE", "Write the report to this file. Default: standard output.");

  private static final Flag OVERRIDES_FOR =
      Flag.value(
          "--overrides-for",
          "JAR",
          "Check the paths as folders of overrides for the generated classes in this jar, war or folder of classes. A text that the app would reject is an error.");

  private CheckCommand() {}

  static Command create() {
    return new Command("check", "Check localized texts and assets, and report the problems.")
        .arguments(
            "PATH...",
            "0..*",
            "The files to check, or folders to search for them. Default: the inputs"
                + " listed in the configuration file.")
        .flags(FORMAT, OUTPUT, OVERRIDES_FOR)
        .flags(CheckFlags.CHECK_FLAGS)
        .flags(ConfigCommands.CONFIG, Flag.OPTION, Flag.QUIET)
        .examples(
            "check Resources",
            "check Resources --sources Sources --rules missing-key=error",
            "check Resources --format html -o report.html",
            "check /etc/shop/texts --overrides-for shop.jar")
        .runs(CheckCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    Optional<Path> output = invocation.path(OUTPUT);
    String formatName = invocation.choice(FORMAT, "text", "json", "sarif", "html", "github");
    ReportFormat format =
        output.isPresent() && !invocation.has(FORMAT)
            ? ReportFormat.fromFileName(output.get())
            : ReportFormat.valueOf(formatName.toUpperCase(Locale.ROOT));
    Workspace workspace = Workspace.of(CheckFlags.parseSettings(invocation));
    Report fullReport =
        invocation.has(OVERRIDES_FOR)
            ? checkOverrides(invocation)
            : checkProject(invocation, workspace);
    Report report = workspace.settings().baseline().writeIfUpdating(fullReport);
    CliConsole console = invocation.console();
    if (output.isEmpty() && format == ReportFormat.TEXT) {
      console.print(invocation.describe(report.findings()));
    } else {
      RenderedReport rendered = format.render(report, console.workingDirectory());
      if (output.isPresent()) {
        invocation.printWritten(
            output.get(),
            ReportFileWriter.write(output.get(), rendered.text(), workspace.settings()));
      } else {
        console.print(rendered.text());
      }
      rendered.omissions().forEach(note -> console.err().print("note: " + note + "\n"));
    }
    if (!invocation.has(Flag.QUIET)) {
      // The footer is meant for a person, so it goes to standard error unless the report itself is
      // text on the console.
      boolean isConsoleReport = output.isEmpty() && format == ReportFormat.TEXT;
      (isConsoleReport ? console.out() : console.err())
          .print(ConsoleReport.formatFooter(report, invocation.has(CheckFlags.SHOW_ALL)));
    }
    invocation.printShowAllHint(report);
    invocation.printProgress(
        formatCount(report.errorCount(), "error")
            + ", "
            + formatCount(report.warningCount(), "warning"));
    return report.hasErrors() ? Command.EXIT_FAILED : Command.EXIT_OK;
  }

  private static Report checkProject(Invocation invocation, Workspace workspace)
      throws InvalidInputException {
    ProjectJobs jobs = findJobs(invocation, workspace);
    return jobs.report().plus(Pipeline.check(jobs.jobs(), workspace).report());
  }

  private static Report checkOverrides(Invocation invocation) throws InvalidInputException {
    if (invocation.arguments().isEmpty()) {
      throw new UsageException("--overrides-for needs the folder of overrides as an argument.");
    }
    // The app has none of these settings, and the report must say what the app will do.
    if (Stream.concat(
            CheckFlags.CHECK_FLAGS.stream(), Stream.of(ConfigCommands.CONFIG, Flag.OPTION))
        .anyMatch(it -> !it.equals(CheckFlags.SHOW_ALL) && invocation.has(it))) {
      throw new UsageException(
          "--overrides-for can be used only with --format, --output, --show-all and --quiet.");
    }
    List<Finding> findings = new ArrayList<>();
    List<ClassSchema> classes =
        AppSchemas.read(invocation.path(OVERRIDES_FOR).orElseThrow(), KnownFormats.ALL)
            .collectFindingsInto(findings);
    List<String> notes = new ArrayList<>();
    for (Path folder :
        InputPaths.from(
                invocation.console().workingDirectory(), invocation.arguments(), Optional.empty())
            .roots()) {
      List<OverrideSet> accepted =
          new OverrideFolderReader(classes, KnownFormats.ALL, new FolderLocation(folder))
              .read()
              .collectFindingsInto(findings);
      notes.add(
          "the app accepts "
              + formatCount(accepted.stream().mapToInt(OverrideSet::size).sum(), "text")
              + " from "
              + NotePaths.shortPath(folder)
              + ".");
    }
    return new Report(findings, List.of(), notes);
  }

  /** Returns the jobs for the given paths, or those of the configuration file if there are none. */
  private static ProjectJobs findJobs(Invocation invocation, Workspace workspace)
      throws InvalidInputException {
    if (invocation.arguments().isEmpty()) {
      Outcome<List<Job>> configured = ConfigCommands.readJobs(invocation);
      return new ProjectJobs(configured.value(), Report.of(configured.findings()));
    }
    if (invocation.has(ConfigCommands.CONFIG)) {
      throw new UsageException("Paths and --config cannot be used together.");
    }
    InputPaths inputs =
        InputPaths.from(
            invocation.console().workingDirectory(), invocation.arguments(), Optional.empty());
    return ProjectJobs.find(
        inputs,
        GenerateCommand.parseOptions(KindRegistry.STRINGS, invocation),
        KindRegistry.ALL,
        workspace);
  }

  private static String formatCount(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
