package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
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

  private static int run(Invocation call) throws InvalidInputException {
    Optional<Charset> encoding = FileEncoding.parseCharset(call.value(ENCODING).orElse(""));
    List<Finding> findings = new ArrayList<>();
    boolean untidy = false;
    List<String> extensions =
        KnownFormats.ALL.extensions().stream().filter(it -> findFormatter(it).isPresent()).toList();
    for (Path path : call.projectFiles(extensions).collectFindingsInto(findings)) {
      try {
        SourceFileFormatter tidier = findFormatter(Folders.extensionOf(path)).orElseThrow();
        byte[] tidy = tidier.format(InputFile.read(path, encoding)).collectFindingsInto(findings);
        if (!call.has(CHECK)) {
          call.write(path, tidy);
        } else if (!AtomicFileWriter.hasContent(path, tidy)) {
          call.console().printMessage(call.console().displayPath(path) + " is not formatted");
          untidy = true;
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return Math.max(call.report(findings), untidy ? Command.EXIT_FAILED : Command.EXIT_OK);
  }

  private static Optional<SourceFileFormatter> findFormatter(String extension) {
    return KnownFormats.ALL
        .formatOf("." + extension)
        .flatMap(format -> format.formatter(extension));
  }
}
