package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.processor.emit.UnifiedDiff;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.ReportNotes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One run of a command. It gives access to the parsed options and arguments, and prints messages
 * and findings as {@code --quiet} and {@code --verbose} require.
 */
record Invocation(ParseResult parsed, CliConsole console) {
  private static final Problem UNSUPPORTED_FILE_TYPE =
      new Problem(
          Rule.SETUP,
          "this is not a {0} file",
          "This command can rewrite only files of those types.");

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.name());
  }

  Optional<String> value(Flag flag) {
    return values(flag).stream().findFirst();
  }

  List<String> values(Flag flag) {
    OptionSpec option = parsed.matchedOption(flag.name());
    return option == null ? List.of() : option.originalStringValues();
  }

  /** Returns the positional arguments. */
  List<String> arguments() {
    return parsed.matchedPositionals().isEmpty()
        ? List.of()
        : parsed.matchedPositionals().get(0).originalStringValues();
  }

  Optional<Path> path(Flag flag) throws InvalidInputException {
    return has(flag) ? Optional.of(console.resolve(values(flag).get(0))) : Optional.empty();
  }

  List<Path> paths(List<String> names) throws InvalidInputException {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(console.resolve(name));
    }
    return paths;
  }

  /**
   * Returns the project's files that have one of these extensions, at or below the paths given as
   * arguments.
   */
  Outcome<List<Path>> projectFiles(List<String> extensions) throws InvalidInputException {
    Predicate<Path> hasExtension = path -> extensions.contains(Folders.extensionOf(path));
    List<Path> roots =
        InputPaths.from(console.workingDirectory(), arguments(), Optional.empty()).roots();
    for (Path root : roots) {
      if (!Files.isDirectory(root) && !hasExtension.test(root)) {
        throw new InvalidInputException(
            UNSUPPORTED_FILE_TYPE.at(
                Position.of(root), FormatRegistry.describeExtensions(extensions)));
      }
    }
    FileSnapshot snapshot = new FileSnapshot();
    Outcome<List<Path>> allFiles = ProjectFileFinder.findFiles(roots, snapshot);
    List<Path> files = new ArrayList<>();
    for (Path file : allFiles.value()) {
      if (hasExtension.test(file)
          && (roots.contains(file) || KnownFormats.ALL.containsTexts(file, snapshot))) {
        files.add(file);
      }
    }
    return new Outcome<>(files, allFiles.findings());
  }

  /**
   * Returns the option's value, or the first choice if the option is absent.
   *
   * @throws UsageException if the value is not one of the choices
   */
  String choice(Flag flag, String... choices) {
    String chosen = value(flag).orElse(choices[0]);
    if (!List.of(choices).contains(chosen)) {
      throw new UsageException(
          flag.name() + " must be one of: " + String.join(", ", choices) + ".");
    }
    return chosen;
  }

  Optional<Pattern> pattern(Flag flag) {
    try {
      return value(flag).map(Pattern::compile);
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          flag.name() + " is not a valid regular expression: " + e.getDescription() + ".");
    }
  }

  /** Parses the values of an option such as {@code --param name=value} into a map. */
  Map<String, Object> settings(Flag flag) {
    try {
      return TemplateParameters.parse(values(flag));
    } catch (InvalidInputException e) {
      throw new UsageException(e.finding().message() + ". " + e.finding().fix());
    }
  }

  /** Throws a {@link UsageException} if both options are given. */
  void rejectBoth(Flag first, Flag second) {
    if (has(first) && has(second)) {
      throw new UsageException(
          first.name() + " and " + second.name() + " cannot be used together.");
    }
  }

  /**
   * Returns the folder given with {@code --template-folder}, or else {@code .l10ngen/templates} in
   * {@code baseFolder}.
   */
  Optional<Path> templateFolder(Path baseFolder) throws InvalidInputException {
    Optional<Path> explicitFolder = path(Flag.TEMPLATE_FOLDER);
    if (explicitFolder.isPresent() && !Files.isDirectory(explicitFolder.get())) {
      throw new UsageException("--template-folder is not a folder: " + explicitFolder.get());
    }
    return explicitFolder.or(() -> Optional.of(baseFolder.resolve(".l10ngen/templates")));
  }

  /** Prints a progress message, unless {@code --quiet} is given. */
  void printProgress(String line) {
    if (!has(Flag.QUIET)) {
      console.printMessage(line);
    }
  }

  /** Says how to see the names that the short notes leave out, if they leave out any. */
  void printShowAllHint(Report report) {
    if (!has(CheckFlags.SHOW_ALL) && ReportNotes.isAbridged(report)) {
      printProgress("Use --show-all to list every name of which no use was found.");
    }
  }

  void printVerbose(String line) {
    if (has(Flag.VERBOSE)) {
      console.printMessage(line);
    }
  }

  /** Replaces a file atomically and reports it. An unchanged file is not written. */
  void write(Path path, byte[] content) throws InvalidInputException {
    printWritten(path, AtomicFileWriter.write(path, content));
  }

  /**
   * Writes a generated file like {@link #write}, but in place if permission to replace it is
   * denied, as it is in Xcode's sandbox.
   */
  void writeOutput(Path path, byte[] content) throws InvalidInputException {
    printWritten(path, AtomicFileWriter.writeOutput(path, content));
  }

  void printWritten(Path path, boolean changed) {
    if (changed) {
      printProgress("Wrote " + console.displayPath(path));
    } else {
      printVerbose(console.displayPath(path) + " is up to date");
    }
  }

  /** Prints a change to a file as a unified diff. */
  void printDiff(Path path, String before, String after) {
    console.print(
        UnifiedDiff.of(
            DisplayText.escape(console.displayPath(path).replace(File.separatorChar, '/')),
            before,
            after));
  }

  /**
   * Formats findings for the console. Similar ones are grouped unless {@code --show-all} is given,
   * and {@code --quiet} keeps only the errors.
   */
  String describe(List<Finding> findings) {
    List<Finding> shown = findings.stream().filter(it -> it.isError() || !has(Flag.QUIET)).toList();
    if (shown.isEmpty()) {
      return "";
    }
    // Conversion findings are never grouped, because each one describes what was written instead,
    // which a count cannot show.
    List<ConsoleReport.Item> items =
        ConsoleReport.listGroupedExcept(
            shown, it -> has(CheckFlags.SHOW_ALL) || it.rule() == Rule.CONVERSION);
    StringBuilder text = new StringBuilder();
    items.forEach(
        item ->
            text.append(console.formatWithSeverity(item.firstFinding(), item.text())).append('\n'));
    boolean supportsShowAll = parsed.commandSpec().findOption(CheckFlags.SHOW_ALL.name()) != null;
    return text
        + (supportsShowAll && ConsoleReport.isAbridged(items)
            ? "Use --show-all to list every finding.\n"
            : "");
  }

  /** Prints the findings to standard error, and returns a failing exit code if any is an error. */
  int report(List<Finding> findings) {
    console.err().print(describe(findings));
    return findings.stream().anyMatch(Finding::isError) ? Command.EXIT_FAILED : Command.EXIT_OK;
  }
}
