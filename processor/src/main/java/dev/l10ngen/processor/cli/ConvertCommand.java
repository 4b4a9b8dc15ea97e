package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.processor.kinds.ConversionRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.List;

/**
 * The {@code convert} command, which converts localized texts to another platform's file format.
 */
final class ConvertCommand {
  private static final Flag TO =
      Flag.value(
          "--to",
          "FORMAT",
          "Convert to this format: strings, xcstrings, android, compose or properties. Required.");
  private static final Flag OUTPUT =
      Flag.value(
          "--output -o",
          "DIR",
          "Write the files of all locales below this folder, such as app/src/main/res. Required.");

  private ConvertCommand() {}

  static Command create() {
    return new Command("convert", "Convert localized texts to another platform's file format.")
        .arguments(
            "PATH...", "1..*", "The localization files to convert, or folders that contain them.")
        .flags(TO, OUTPUT, GenerationRunner.FORCE, Flag.OPTION, Flag.FILTER)
        .flags(GenerationRunner.CHECK, GenerationRunner.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.CONVERT_FLAGS)
        .examples(
            "convert Resources --to android --output app/src/main/res",
            "convert app/src/main/res --to xcstrings --output Resources --check")
        .runs(ConvertCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    if (!invocation.has(TO) || !invocation.has(OUTPUT)) {
      throw new UsageException("Both --to and --output are required.");
    }
    String format =
        invocation.choice(
            TO,
            KnownFormats.ALL.conversionTargets().stream()
                .map(ConversionTarget::name)
                .toArray(String[]::new));
    Path outputFolder = invocation.path(OUTPUT).orElseThrow();
    RequestedOutputs outputs =
        RequestedOutputs.of(new ConversionRequest(format, outputFolder.toString()));
    Job job =
        GenerateCommand.createJob(
            KindRegistry.STRINGS, invocation, invocation.arguments(), outputs);
    return new GenerationRunner(
            invocation, CheckFlags.parseSettings(invocation), outputFolder, outputFolder)
        .run(() -> Outcome.of(List.of(job)), List.of());
  }
}
