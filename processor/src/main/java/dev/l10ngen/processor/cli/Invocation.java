package dev.l10ngen.processor.cli;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.usage.code.ProjectFileFinder;
import dev.l10ngen.processor.emit.UnifiedDiff;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import dev.l10ngen.processor.report.ConsoleReport;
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

/** What the user typed for one command, and where to answer. */
record Invocation(ParseResult parsed, CliConsole console) {
  private static final Problem OTHER_FILE =
      new Problem(Rule.SETUP, "this is not a {0} file", "This command rewrites only those.");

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

  /** What is not an option. */
  List<String> arguments() {
    return parsed.matchedPositionals().isEmpty()
        ? List.of()
        : parsed.matchedPositionals().get(0).originalStringValues();
  }

  Optional<Path> path(Flag flag) throws InvalidInputException {
    return has(flag) ? Optional.of(console.resolve(values(flag).get(0))) : Optional.empty();
  }

  List<Path> paths(List<String> written) throws InvalidInputException {
    List<Path> paths = new ArrayList<>();
    for (String each : written) {
      paths.add(console.resolve(each));
    }
    return paths;
  }

  /** The project's own files with these extensions, at or below the arguments. */
  Outcome<List<Path>> projectFiles(List<String> extensions) throws InvalidInputException {
    Predicate<Path> wanted = path -> extensions.contains(Folders.extensionOf(path));
    List<Path> roots =
        InputPaths.from(console.workingDirectory(), arguments(), Optional.empty()).roots();
    for (Path root : roots) {
      if (!Files.isDirectory(root) && !wanted.test(root)) {
        throw new InvalidInputException(
            OTHER_FILE.at(Position.of(root), FormatRegistry.describeExtensions(extensions)));
      }
    }
    FileSnapshot snapshot = new FileSnapshot();
    Outcome<List<Path>> all = ProjectFileFinder.findFiles(roots, snapshot);
    List<Path> files = new ArrayList<>();
    for (Path file : all.value()) {
      if (wanted.test(file)
          && (roots.contains(file) || KnownFormats.ALL.containsTexts(file, snapshot))) {
        files.add(file);
      }
    }
    return new Outcome<>(files, all.findings());
  }

  /** The value, which is one of the choices; or else the first of them. */
  String choice(Flag flag, String... choices) {
    String chosen = value(flag).orElse(choices[0]);
    if (!List.of(choices).contains(chosen)) {
      throw new UsageException(flag.name() + " is one of: " + String.join(", ", choices) + ".");
    }
    return chosen;
  }

  Optional<Pattern> pattern(Flag flag) {
    try {
      return value(flag).map(Pattern::compile);
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          flag.name() + " is no regular expression: " + e.getDescription() + ".");
    }
  }

  /** The values of an option such as {@code --param name=value}. */
  Map<String, Object> settings(Flag flag) {
    try {
      return TemplateParameters.parse(values(flag));
    } catch (InvalidInputException e) {
      throw new UsageException(e.finding().message() + ". " + e.finding().fix());
    }
  }

  void rejectBoth(Flag one, Flag other) {
    if (has(one) && has(other)) {
      throw new UsageException(one.name() + " and " + other.name() + " exclude each other.");
    }
  }

  /** The user's template folder: as named, or the usual one in {@code home}. */
  Optional<Path> templateFolder(Path home) throws InvalidInputException {
    Optional<Path> named = path(Flag.TEMPLATE_FOLDER);
    if (named.isPresent() && !Files.isDirectory(named.get())) {
      throw new UsageException("--template-folder is not a folder: " + named.get());
    }
    return named.or(() -> Optional.of(home.resolve(".l10ngen/templates")));
  }

  /** A line of progress, unless the user asked for quiet. */
  void printProgress(String line) {
    if (!has(Flag.QUIET)) {
      console.printMessage(line);
    }
  }

  void printVerbose(String line) {
    if (has(Flag.VERBOSE)) {
      console.printMessage(line);
    }
  }

  /** Replaces a file whole, and says so; but leaves it untouched if it would not change. */
  void write(Path path, byte[] content) throws InvalidInputException {
    printWritten(path, AtomicFileWriter.write(path, content));
  }

  /** The same for a generated file. */
  void writeOutput(Path path, byte[] content) throws InvalidInputException {
    printWritten(path, AtomicFileWriter.writeOutput(path, content));
  }

  private void printWritten(Path path, boolean changed) {
    if (changed) {
      printProgress("Wrote " + console.displayPath(path));
    } else {
      printVerbose(console.displayPath(path) + " is up to date");
    }
  }

  /** Prints a change to a file as a patch. */
  void printDiff(Path path, String before, String after) {
    console.print(
        UnifiedDiff.of(
            DisplayText.escape(console.displayPath(path).replace(File.separatorChar, '/')),
            before,
            after));
  }

  /** Findings for a person to read. */
  String describe(List<Finding> findings) {
    List<Finding> shown = findings.stream().filter(it -> it.isError() || !has(Flag.QUIET)).toList();
    if (shown.isEmpty()) {
      return "";
    }
    // Each of a conversion's findings says what was written instead, which no count can say.
    List<ConsoleReport.Item> items =
        ConsoleReport.listGroupedExcept(
            shown, it -> has(CheckFlags.SHOW_ALL) || it.rule() == Rule.CONVERSION);
    StringBuilder text = new StringBuilder();
    items.forEach(
        item ->
            text.append(console.formatWithSeverity(item.firstFinding(), item.text())).append('\n'));
    boolean offered = parsed.commandSpec().findOption(CheckFlags.SHOW_ALL.name()) != null;
    return text + (offered && ConsoleReport.isAbridged(items) ? "--show-all lists each.\n" : "");
  }

  /** Prints the findings, and gives the exit code that they call for. */
  int report(List<Finding> findings) {
    console.err().print(describe(findings));
    return findings.stream().anyMatch(Finding::isError) ? Command.EXIT_FAILED : Command.EXIT_OK;
  }
}
