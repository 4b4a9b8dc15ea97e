package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.SearchPath;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.config.Config;
import dev.l10ngen.processor.job.config.FileLists;
import dev.l10ngen.processor.kinds.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands about {@code swiftgen.yml}. */
final class ConfigCommands {
  static final Flag CONFIG = Flag.value("--config -c", "FILE", "Default: swiftgen.yml");
  private static final Flag SKIP_UNSUPPORTED =
      Flag.toggle("--skip-unsupported", "Does nothing: every section is supported.");
  private static final Flag INPUTS = Flag.value("--inputs -i", "FILE", "The list of inputs.");
  private static final Flag OUTPUTS = Flag.value("--outputs -o", "FILE", "The list of outputs.");

  private static final Problem EXISTS =
      new Problem(
          Rule.SETUP, "this file already exists", "Edit it, or name another with --config.");
  private static final String EXAMPLE =
      """
      # L10nGen reads this file when it is run with no arguments. Paths start at this folder.
      # input_dir: Sources/Resources
      # output_dir: Sources/Generated

      strings:
        inputs: en.lproj
        outputs:
          - templateName: structured-swift5
            output: L10n.swift
            # params:
            #   publicAccess: true

      # xcassets:
      #   inputs: Assets.xcassets
      #   outputs:
      #     - templateName: swift5
      #       output: Assets.swift
      """;

  private ConfigCommands() {}

  static Command create() {
    Command run =
        new Command("run", "Generate all that the configuration lists.")
            .flags(CONFIG, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER, Generation.CHECK)
            .flags(Generation.WATCH, Generation.MODERN_SPACING, Flag.QUIET, Flag.VERBOSE)
            .flags(CheckFlags.WHILE_GENERATING)
            .examples("", "config run --config tools/swiftgen.yml --check")
            .runs(ConfigCommands::run);
    Command init =
        new Command("init", "Write a configuration to start from.")
            .flags(CONFIG, Flag.QUIET, Flag.VERBOSE)
            .examples("config init")
            .runs(ConfigCommands::init);
    Command lint =
        new Command("lint", "Check the configuration, and that its inputs and templates exist.")
            .flags(CONFIG, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER, Flag.QUIET, Flag.VERBOSE)
            .examples("config lint")
            .runs(ConfigCommands::lint);
    Command lists =
        new Command("generate-xcfilelists", "List inputs and outputs for an Xcode build phase.")
            .flags(CONFIG, INPUTS, OUTPUTS, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER)
            .flags(Flag.QUIET, Flag.VERBOSE)
            .examples("config generate-xcfilelists -i in.xcfilelist -o out.xcfilelist")
            .runs(ConfigCommands::writeLists);
    return new Command("config", "Work with a swiftgen.yml.")
        .examples("config init", "config run")
        .children(List.of(run, init, lint, lists));
  }

  private static Path file(Call call) throws Refusal {
    String name = call.value(CONFIG).orElse("swiftgen.yml");
    return SearchPath.resolve(call.console().folder(), name).orElse(call.console().resolve(name));
  }

  static Outcome<List<Job>> read(Call call) throws Refusal {
    Path file = file(call);
    Optional<Path> templates = call.templateFolder(Folders.parentOf(file));
    return Config.read(
        file,
        new Config.Surroundings(
            call.console().environment(), templates, call.has(Generation.MODERN_SPACING)));
  }

  private static int run(Call call) throws Refusal {
    Path folder = call.console().folder();
    Settings settings = CheckFlags.settings(call);
    return new Generation(call, settings, folder, folder)
        .run(() -> read(call), List.of(file(call)));
  }

  private static int init(Call call) throws Refusal {
    Path file = file(call);
    if (Files.exists(file)) {
      throw new Refusal(EXISTS.at(Position.of(file)));
    }
    call.write(file, EXAMPLE.getBytes(UTF_8));
    return Command.FINE;
  }

  private static int lint(Call call) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    Workspace workspace = Workspace.of(Settings.DEFAULT);
    for (Job job : read(call).collect(findings)) {
      try {
        job.context(workspace).findings().stream()
            .filter(it -> it.isError() || it.rule() == Rule.SETUP)
            .forEach(it -> findings.add(it.as(Severity.ERROR)));
        for (TemplateCall template : job.request().templates()) {
          job.kind().load().templates().find(template.template());
          call.say(
              "%s: %s -> %s"
                  .formatted(
                      job.kind().command(),
                      String.join(", ", job.request().inputs().names()),
                      call.console().show(Path.of(template.fileName()))));
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return call.report(findings);
  }

  private static int writeLists(Call call) throws Refusal {
    Optional<Path> inputs = call.path(INPUTS);
    Optional<Path> outputs = call.path(OUTPUTS);
    if (inputs.isEmpty() && outputs.isEmpty()) {
      throw new WrongCall("Name --inputs, --outputs or both.");
    }
    Outcome<List<Job>> config = read(call);
    FileLists lists = new FileLists(config.value(), call.console().folder());
    if (inputs.isPresent()) {
      call.write(
          inputs.get(), lists.inputs(file(call), Workspace.of(Settings.DEFAULT)).getBytes(UTF_8));
    }
    if (outputs.isPresent()) {
      call.write(outputs.get(), lists.outputs().getBytes(UTF_8));
    }
    return call.report(config.findings());
  }
}
