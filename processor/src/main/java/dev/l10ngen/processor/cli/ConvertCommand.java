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

/** Writes texts as another platform's files. */
final class ConvertCommand {
  private static final Flag TO =
      Flag.value("--to", "FORMAT", "strings, xcstrings, android or properties.");
  private static final Flag OUTPUT =
      Flag.value("--output -o", "DIR", "The folder for all the locales, such as res.");

  private ConvertCommand() {}

  static Command create() {
    return new Command("convert", "Write texts as another platform's files.")
        .arguments("PATH...", "1..*", "Files of texts, or folders that hold them.")
        .flags(TO, OUTPUT, GenerationRunner.FORCE, Flag.OPTION, Flag.FILTER)
        .flags(GenerationRunner.CHECK, GenerationRunner.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.CONVERT_FLAGS)
        .examples(
            "convert Resources --to android --output app/src/main/res",
            "convert app/src/main/res --to xcstrings --output Resources --check")
        .runs(ConvertCommand::run);
  }

  private static int run(Invocation call) throws InvalidInputException {
    if (!call.has(TO) || !call.has(OUTPUT)) {
      throw new UsageException("Converting needs both --to and --output.");
    }
    String format =
        call.choice(
            TO,
            KnownFormats.ALL.conversionTargets().stream()
                .map(ConversionTarget::name)
                .toArray(String[]::new));
    Path folder = call.path(OUTPUT).orElseThrow();
    RequestedOutputs outputs =
        RequestedOutputs.of(new ConversionRequest(format, folder.toString()));
    Job job = GenerateCommand.createJob(KindRegistry.STRINGS, call, call.arguments(), outputs);
    return new GenerationRunner(call, CheckFlags.parseSettings(call), folder, folder)
        .run(() -> Outcome.of(List.of(job)), List.of());
  }
}
