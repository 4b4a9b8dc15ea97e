package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Encoding;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.formats.Tidier;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sorts and tidies files of texts in place. */
final class FormatCommand {
  private static final Flag CHECK =
      Flag.toggle("--check", "Write nothing; list the files that would change, and fail if any.");
  private static final Flag ENCODING =
      Flag.value("--encoding", "NAME", "The code page of files that are not Unicode.");

  private FormatCommand() {}

  static Command create() {
    return new Command("format", "Sort and tidy files of texts.")
        .arguments("PATH...", "1..*", "Files, or folders that hold them.")
        .flags(CHECK, ENCODING, Flag.QUIET, Flag.VERBOSE)
        .examples("format Resources", "format --check Resources/en.lproj/Localizable.strings")
        .runs(FormatCommand::run);
  }

  private static int run(Call call) throws Refusal {
    Optional<Charset> encoding = Encoding.named(call.value(ENCODING).orElse(""));
    List<Finding> findings = new ArrayList<>();
    boolean untidy = false;
    List<String> extensions =
        KnownFormats.ALL.extensions().stream().filter(it -> tidier(it).isPresent()).toList();
    for (Path path : call.ownFiles(extensions).collect(findings)) {
      try {
        Tidier tidier = tidier(Folders.extensionOf(path)).orElseThrow();
        byte[] tidy = tidier.tidy(InputFile.read(path, encoding)).collect(findings);
        if (!call.has(CHECK)) {
          call.write(path, tidy);
        } else if (!AtomicFile.holds(path, tidy)) {
          call.console().note(call.console().show(path) + " is not formatted");
          untidy = true;
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return Math.max(call.report(findings), untidy ? Command.FAILED : Command.FINE);
  }

  private static Optional<Tidier> tidier(String extension) {
    return KnownFormats.ALL.of("." + extension).flatMap(format -> format.tidier(extension));
  }
}
