package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Runs all the rules, and writes one report. */
final class CheckCommand {
  private static final Flag FORMAT =
      Flag.value("--format", "FORMAT", "text, json, sarif, html or github. Default: text.");
  private static final Flag OUTPUT =
      Flag.value("--output -o", "FILE", "Where to write the report. Default: standard output.");

  private CheckCommand() {}

  static Command create() {
    return new Command("check", "Check translations and assets.")
        .arguments("PATH...", "0..*", "Files or folders. Default: the inputs of swiftgen.yml.")
        .flags(FORMAT, OUTPUT)
        .flags(CheckFlags.CHECK_FLAGS)
        .flags(ConfigCommands.CONFIG, Flag.OPTION, Flag.QUIET)
        .examples(
            "check Resources",
            "check Resources --sources Sources --rules missing-key=error",
            "check Resources --format html -o report.html")
        .runs(CheckCommand::run);
  }

  private static int run(Invocation call) throws InvalidInputException {
    Optional<Path> output = call.path(OUTPUT);
    String chosen = call.choice(FORMAT, "text", "json", "sarif", "html", "github");
    ReportFormat format =
        output.isPresent() && !call.has(FORMAT)
            ? ReportFormat.fromFileName(output.get())
            : ReportFormat.valueOf(chosen.toUpperCase(Locale.ROOT));
    Workspace workspace = Workspace.of(CheckFlags.parseSettings(call));
    ProjectJobs jobs = findJobs(call, workspace);
    Report found = jobs.report().plus(Pipeline.check(jobs.jobs(), workspace).report());
    Report report =
        found.withFindings(workspace.settings().baseline().writeIfUpdating(found.findings()));
    CliConsole console = call.console();
    if (output.isPresent()) {
      call.write(output.get(), format.write(report, console.workingDirectory()).getBytes(UTF_8));
    } else if (format == ReportFormat.TEXT) {
      console.print(call.describe(report.findings()));

    } else {
      console.print(format.write(report, console.workingDirectory()));
    }
    if (!call.has(Flag.QUIET)) {
      // Beside a report for a tool, these are for the person who reads the log.
      boolean forConsole = output.isEmpty() && format == ReportFormat.TEXT;
      (forConsole ? console.out() : console.err()).print(ConsoleReport.formatFooter(report));
    }
    call.printProgress(
        formatCount(report.errorCount(), "error")
            + ", "
            + formatCount(report.warningCount(), "warning"));
    return report.hasErrors() ? Command.EXIT_FAILED : Command.EXIT_OK;
  }

  private static ProjectJobs findJobs(Invocation call, Workspace workspace)
      throws InvalidInputException {
    if (call.arguments().isEmpty()) {
      Outcome<List<Job>> configured = ConfigCommands.readJobs(call);
      return new ProjectJobs(configured.value(), Report.of(configured.findings()));
    }
    if (call.has(ConfigCommands.CONFIG)) {
      throw new UsageException("Name either paths or --config.");
    }
    InputPaths inputs =
        InputPaths.from(call.console().workingDirectory(), call.arguments(), Optional.empty());
    return ProjectJobs.find(
        inputs,
        GenerateCommand.parseOptions(KindRegistry.STRINGS, call),
        KindRegistry.ALL,
        workspace);
  }

  private static String formatCount(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
