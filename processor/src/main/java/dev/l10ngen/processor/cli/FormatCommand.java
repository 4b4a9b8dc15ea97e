package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.FileRewriter;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code format} command, which sorts and formats localization files in place. */
final class FormatCommand {
  private static final Flag CHECK =
      Flag.toggle(
          "--check",
          "Do not write any file. List the files that are not formatted, and fail if there"
              + " are any.");
  private static final Flag ENCODING =
      Flag.value(
          "--encoding",
          "NAME",
          "Use this encoding, such as windows-1252, for files that are not Unicode.");

  private FormatCommand() {}

  static Command create() {
    return new Command("format", "Sort localization files by key and format them in place.")
        .arguments(
            "PATH...", "1..*", "The localization files to format, or folders that contain them.")
        .flags(CHECK, ENCODING, Flag.QUIET, Flag.VERBOSE)
        .examples("format Resources", "format --check Resources/en.lproj/Localizable.strings")
        .runs(FormatCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    Optional<Charset> encoding = FileEncoding.parseCharset(invocation.value(ENCODING).orElse(""));
    List<Finding> findings = new ArrayList<>();
    boolean foundUnformatted = false;
    List<String> extensions =
        KnownFormats.ALL.extensions().stream().filter(it -> findFormatter(it).isPresent()).toList();
    for (Path path : invocation.projectFiles(extensions).collectFindingsInto(findings)) {
      try {

        byte[] formatted =
            new FileRewriter(KnownFormats.ALL)
                .format(InputFile.read(path, encoding))
                .collectFindingsInto(findings);
        if (!invocation.has(CHECK)) {
          invocation.printWritten(path, AtomicFileWriter.rewrite(path, formatted));
        } else if (!AtomicFileWriter.hasContent(path, formatted)) {
          invocation
              .console()
              .printMessage(invocation.console().displayPath(path) + " is not formatted");
          foundUnformatted = true;
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return Math.max(
        invocation.report(findings), foundUnformatted ? Command.EXIT_FAILED : Command.EXIT_OK);
  }

  private static Optional<SourceFileFormatter> findFormatter(String extension) {
    return KnownFormats.ALL
        .formatOf("." + extension)
        .flatMap(format -> format.formatter(extension));
  }
}
