package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Conversion;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
        .flags(TO, OUTPUT, Generation.FORCE, Flag.OPTION, Flag.FILTER)
        .flags(Generation.CHECK, Generation.WATCH, Flag.QUIET, Flag.VERBOSE)
        .flags(CheckFlags.WHILE_CONVERTING)
        .examples(
            "convert Resources --to android --output app/src/main/res",
            "convert app/src/main/res --to xcstrings --output Resources --check")
        .runs(ConvertCommand::run);
  }

  private static int run(Call call) throws Refusal {
    if (!call.has(TO) || !call.has(OUTPUT)) {
      throw new WrongCall("Converting needs both --to and --output.");
    }
    String format =
        call.choice(
            TO, KnownFormats.ALL.targets().stream().map(Target::name).toArray(String[]::new));
    Path folder = call.path(OUTPUT).orElseThrow();
    Request request =
        GenerateCommand.job(Kinds.USUAL, call, call.arguments(), List.of(), Optional.empty())
            .request();
    Job job =
        new Job(
            Kinds.USUAL, request.converting(List.of(new Conversion(format, folder.toString()))));
    return new Generation(call, CheckFlags.settings(call), folder, folder)
        .run(() -> new Outcome<>(List.of(job), List.of()), List.of());
  }
}
