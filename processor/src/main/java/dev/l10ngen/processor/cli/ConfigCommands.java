package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ConfigReader;
import dev.l10ngen.processor.config.XcodeFileLists;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.pipeline.Job;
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

  private static final Problem CONFIG_EXISTS =
      new Problem(
          Rule.SETUP, "this file already exists", "Edit it, or name another with --config.");
  private static final String EXAMPLE_CONFIG =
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
            .flags(CONFIG, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER, GenerationRunner.CHECK)
            .flags(
                GenerationRunner.WATCH, GenerationRunner.MODERN_SPACING, Flag.QUIET, Flag.VERBOSE)
            .flags(CheckFlags.GENERATE_FLAGS)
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
            .runs(ConfigCommands::writeXcodeFileLists);
    return new Command("config", "Work with a swiftgen.yml.")
        .examples("config init", "config run")
        .children(List.of(run, init, lint, lists));
  }

  private static Path resolveConfigFile(Invocation call) throws InvalidInputException {
    String name = call.value(CONFIG).orElse("swiftgen.yml");
    return SearchPath.resolve(call.console().workingDirectory(), name)
        .orElse(call.console().resolve(name));
  }

  static Outcome<List<Job>> readJobs(Invocation call) throws InvalidInputException {
    Path file = resolveConfigFile(call);
    Optional<Path> templates = call.templateFolder(Folders.parentOf(file));
    return ConfigReader.read(
        file,
        new ConfigReader.ReadContext(
            call.console().environment(), templates, call.has(GenerationRunner.MODERN_SPACING)));
  }

  private static int run(Invocation call) throws InvalidInputException {
    Path folder = call.console().workingDirectory();
    RunSettings settings = CheckFlags.parseSettings(call);
    return new GenerationRunner(call, settings, folder, folder)
        .run(() -> readJobs(call), List.of(resolveConfigFile(call)));
  }

  private static int init(Invocation call) throws InvalidInputException {
    Path file = resolveConfigFile(call);
    if (Files.exists(file)) {
      throw new InvalidInputException(CONFIG_EXISTS.at(Position.of(file)));
    }
    call.write(file, EXAMPLE_CONFIG.getBytes(UTF_8));
    return Command.EXIT_OK;
  }

  private static int lint(Invocation call) throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    for (Job job : readJobs(call).collectFindingsInto(findings)) {
      try {
        job.context(workspace).findings().stream()
            .filter(it -> it.isError() || it.rule() == Rule.SETUP)
            .forEach(it -> findings.add(it.withSeverity(Severity.ERROR)));
        for (TemplateInvocation template : job.request().outputs().templates()) {
          job.kind().templates().find(template.template());
          call.printProgress(
              "%s: %s -> %s"
                  .formatted(
                      job.descriptor().command(),
                      String.join(", ", job.request().inputs().names()),
                      call.console().displayPath(Path.of(template.fileName()))));
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return call.report(findings);
  }

  private static int writeXcodeFileLists(Invocation call) throws InvalidInputException {
    Optional<Path> inputs = call.path(INPUTS);
    Optional<Path> outputs = call.path(OUTPUTS);
    if (inputs.isEmpty() && outputs.isEmpty()) {
      throw new UsageException("Name --inputs, --outputs or both.");
    }
    Outcome<List<Job>> config = readJobs(call);
    XcodeFileLists lists = new XcodeFileLists(config.value(), call.console().workingDirectory());
    if (inputs.isPresent()) {
      call.write(
          inputs.get(),
          lists
              .formatInputList(resolveConfigFile(call), Workspace.of(RunSettings.DEFAULT))
              .getBytes(UTF_8));
    }
    if (outputs.isPresent()) {
      call.write(outputs.get(), lists.formatOutputList().getBytes(UTF_8));
    }
    return call.report(config.findings());
  }
}
