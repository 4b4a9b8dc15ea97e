package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.InputGuard;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point of the command line. It parses the arguments, runs the selected command, and
 * turns failures into messages and exit codes.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Without these properties, picocli loads java.sql, java.time and Groovy classes by reflection,
    // for option types that no command uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CliConsole console =
        new CliConsole(
            new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            Path.of("").toAbsolutePath(),
            System.getenv(),
            TerminalDetector.isColorSupported(System.getenv()));
    System.exit(run(List.of(arguments), console));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(List<String> arguments, CliConsole console) {
    return new InputGuard().protectInputsOf(() -> parseAndRun(arguments, console));
  }

  private static int parseAndRun(List<String> arguments, CliConsole console) {
    List<String> expandedArguments = CommandTree.expandShorthands(arguments);
    CommandLine commandLine =
        new CommandLine(CommandTree.createRoot().spec(expandedArguments)).setExpandAtFiles(false);
    try {
      ParseResult parsed = commandLine.parseArgs(expandedArguments.toArray(new String[0]));
      while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
        parsed = parsed.subcommand();
      }
      commandLine = parsed.commandSpec().commandLine();
      if (parsed.isUsageHelpRequested()) {
        console.print(
            commandLine.getUsageMessage(console.colorEnabled() ? Help.Ansi.ON : Help.Ansi.OFF));
        return Command.EXIT_OK;
      }
      int exitCode =
          ((Command) parsed.commandSpec().userObject()).run(new Invocation(parsed, console));
      if (console.out().checkError()) {
        throw new InvalidInputException(
            AtomicFileWriter.UNWRITABLE.withoutPosition("standard output is closed or full"));
      }
      return exitCode;
    } catch (InvalidInputException e) {
      console.printFinding(e.finding());
      return Command.EXIT_FAILED;
    } catch (OutOfMemoryError e) {
      console.printMessage(
          "error: Java ran out of memory. Increase the heap size, for example with"
              + " L10NGEN_JAVA_OPTS=-Xmx2g.");
      return Command.EXIT_FAILED;
    } catch (UsageException e) {
      return reportUsageError(String.valueOf(e.getMessage()), commandLine, console);
    } catch (ParameterException e) {
      List<String> suggestions =
          e instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      String hint = suggestions.isEmpty() ? "" : ". Did you mean " + suggestions.get(0) + "?";
      return reportUsageError(e.getMessage() + hint, e.getCommandLine(), console);
    }
  }

  private static int reportUsageError(String message, CommandLine commandLine, CliConsole console) {
    console.err().println(console.colorize("error: " + DisplayText.escape(message)));
    console.printMessage("  See \"" + commandLine.getCommandSpec().qualifiedName() + " --help\".");
    return Command.EXIT_USAGE;
  }
}
