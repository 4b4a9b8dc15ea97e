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

/**
 * The {@code config} subcommands, which run, create and validate a {@code swiftgen.yml}, and list
 * its files for Xcode.
 */
final class ConfigCommands {
  static final Flag CONFIG =
      Flag.value("--config -c", "FILE", "Use this configuration file. Default: swiftgen.yml.");
  private static final Flag SKIP_UNSUPPORTED =
      Flag.toggle(
          "--skip-unsupported",
          "Has no effect, because all sections of the configuration file are supported.");
  private static final Flag INPUTS =
      Flag.value("--inputs -i", "FILE", "Write the list of input files to this .xcfilelist file.");
  private static final Flag OUTPUTS =
      Flag.value(
          "--outputs -o", "FILE", "Write the list of output files to this .xcfilelist file.");

  private static final Problem CONFIG_EXISTS =
      new Problem(
          Rule.SETUP,
          "this file already exists",
          "Edit it, or specify another file with --config.");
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
        new Command("run", "Generate all outputs listed in the configuration file.")
            .flags(CONFIG, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER, GenerationRunner.CHECK)
            .flags(
                GenerationRunner.WATCH, GenerationRunner.MODERN_SPACING, Flag.QUIET, Flag.VERBOSE)
            .flags(CheckFlags.GENERATE_FLAGS)
            .examples("", "config run --config tools/swiftgen.yml --check")
            .runs(ConfigCommands::run);
    Command init =
        new Command("init", "Create an example configuration file.")
            .flags(CONFIG, Flag.QUIET, Flag.VERBOSE)
            .examples("config init")
            .runs(ConfigCommands::init);
    Command lint =
        new Command(
                "lint",
                "Validate the configuration file and check that its inputs and templates exist.")
            .flags(CONFIG, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER, Flag.QUIET, Flag.VERBOSE)
            .examples("config lint")
            .runs(ConfigCommands::lint);
    Command generateFileLists =
        new Command(
                "generate-xcfilelists",
                "Write the input and output file lists for an Xcode build phase.")
            .flags(CONFIG, INPUTS, OUTPUTS, SKIP_UNSUPPORTED, Flag.TEMPLATE_FOLDER)
            .flags(Flag.QUIET, Flag.VERBOSE)
            .examples("config generate-xcfilelists -i in.xcfilelist -o out.xcfilelist")
            .runs(ConfigCommands::writeXcodeFileLists);
    return new Command("config", "Run, create or validate a swiftgen.yml configuration file.")
        .examples("config init", "config run")
        .children(List.of(run, init, lint, generateFileLists));
  }

  private static Path resolveConfigFile(Invocation invocation) throws InvalidInputException {
    String name = invocation.value(CONFIG).orElse("swiftgen.yml");
    return SearchPath.resolve(invocation.console().workingDirectory(), name)
        .orElse(invocation.console().resolve(name));
  }

  static Outcome<List<Job>> readJobs(Invocation invocation) throws InvalidInputException {
    Path file = resolveConfigFile(invocation);
    Optional<Path> templateFolder = invocation.templateFolder(Folders.parentOf(file));
    return ConfigReader.read(
        file,
        new ConfigReader.ReadContext(
            invocation.console().environment(),
            templateFolder,
            invocation.has(GenerationRunner.MODERN_SPACING)));
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    Path workingDirectory = invocation.console().workingDirectory();
    RunSettings settings = CheckFlags.parseSettings(invocation);
    return new GenerationRunner(invocation, settings, workingDirectory, workingDirectory)
        .run(() -> readJobs(invocation), List.of(resolveConfigFile(invocation)));
  }

  private static int init(Invocation invocation) throws InvalidInputException {
    Path file = resolveConfigFile(invocation);
    if (Files.exists(file)) {
      throw new InvalidInputException(CONFIG_EXISTS.at(Position.of(file)));
    }
    invocation.write(file, EXAMPLE_CONFIG.getBytes(UTF_8));
    return Command.EXIT_OK;
  }

  private static int lint(Invocation invocation) throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    Workspace workspace = Workspace.of(RunSettings.DEFAULT);
    for (Job job : readJobs(invocation).collectFindingsInto(findings)) {
      try {
        job.context(workspace).findings().stream()
            .filter(it -> it.isError() || it.rule() == Rule.SETUP)
            .forEach(it -> findings.add(it.withSeverity(Severity.ERROR)));
        for (TemplateInvocation template : job.request().outputs().templates()) {
          job.kind().templates().find(template.template());
          invocation.printProgress(
              "%s: %s -> %s"
                  .formatted(
                      job.descriptor().command(),
                      String.join(", ", job.request().inputs().names()),
                      invocation.console().displayPath(Path.of(template.fileName()))));
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return invocation.report(findings);
  }

  private static int writeXcodeFileLists(Invocation invocation) throws InvalidInputException {
    Optional<Path> inputList = invocation.path(INPUTS);
    Optional<Path> outputList = invocation.path(OUTPUTS);
    if (inputList.isEmpty() && outputList.isEmpty()) {
      throw new UsageException("Specify --inputs, --outputs or both.");
    }
    Outcome<List<Job>> config = readJobs(invocation);
    XcodeFileLists lists =
        new XcodeFileLists(config.value(), invocation.console().workingDirectory());
    if (inputList.isPresent()) {
      invocation.write(
          inputList.get(),
          lists
              .formatInputList(resolveConfigFile(invocation), Workspace.of(RunSettings.DEFAULT))
              .getBytes(UTF_8));
    }
    if (outputList.isPresent()) {
      invocation.write(outputList.get(), lists.formatOutputList().getBytes(UTF_8));
    }
    return invocation.report(config.findings());
  }
}
