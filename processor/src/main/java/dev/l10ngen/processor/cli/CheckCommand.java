package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Discovery;
import dev.l10ngen.processor.job.Inspection;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.Report;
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
        .flags(CheckFlags.WHILE_CHECKING)
        .flags(ConfigCommands.CONFIG, Flag.OPTION, Flag.QUIET)
        .examples(
            "check Resources",
            "check Resources --sources Sources --rules missing-key=error",
            "check Resources --format html -o report.html")
        .runs(CheckCommand::run);
  }

  private static int run(Call call) throws Refusal {
    Optional<Path> output = call.path(OUTPUT);
    String chosen = call.choice(FORMAT, "text", "json", "sarif", "html", "github");
    ReportFormat format =
        output.isPresent() && !call.has(FORMAT)
            ? ReportFormat.of(output.get())
            : ReportFormat.valueOf(chosen.toUpperCase(Locale.ROOT));
    Workspace workspace = Workspace.of(CheckFlags.settings(call));
    Report report = Inspection.run(jobs(call, workspace), workspace);
    Console console = call.console();
    if (output.isPresent()) {
      call.write(output.get(), format.write(report, console.folder()).getBytes(UTF_8));
    } else if (format == ReportFormat.TEXT) {
      console.print(call.describe(report.findings()));

    } else {
      console.print(format.write(report, console.folder()));
    }
    if (!call.has(Flag.QUIET)) {
      // Beside a report for a tool, these are for the person who reads the log.
      boolean forConsole = output.isEmpty() && format == ReportFormat.TEXT;
      (forConsole ? console.out() : console.err()).print(ConsoleReport.ending(report));
    }
    call.say(count(report.errors(), "error") + ", " + count(report.warnings(), "warning"));
    return report.failed() ? Command.FAILED : Command.FINE;
  }

  private static Outcome<List<Job>> jobs(Call call, Workspace workspace) throws Refusal {
    if (call.arguments().isEmpty()) {
      return ConfigCommands.read(call);
    }
    if (call.has(ConfigCommands.CONFIG)) {
      throw new WrongCall("Name either paths or --config.");
    }
    Inputs inputs = Inputs.from(call.console().folder(), call.arguments(), Optional.empty());
    return Discovery.below(
        inputs, GenerateCommand.options(Kinds.USUAL, call), Kinds.ALL, workspace);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
