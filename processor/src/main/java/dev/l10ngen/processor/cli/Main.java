package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.AtomicFileWriter;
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

/** The entry of {@code java -jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Or picocli loads java.sql, java.time and Groovy by reflection, for types that we never use.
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

  /** Runs one command, and gives its exit code. */
  public static int run(List<String> arguments, CliConsole console) {
    List<String> words = CommandTree.expandShorthands(arguments);
    CommandLine line =
        new CommandLine(CommandTree.createRoot().spec(words)).setExpandAtFiles(false);
    try {
      ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
      while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
        parsed = parsed.subcommand();
      }
      line = parsed.commandSpec().commandLine();
      if (parsed.isUsageHelpRequested()) {
        console.print(line.getUsageMessage(console.colorEnabled() ? Help.Ansi.ON : Help.Ansi.OFF));
        return Command.EXIT_OK;
      }
      int code = ((Command) parsed.commandSpec().userObject()).run(new Invocation(parsed, console));
      if (console.out().checkError()) {
        throw new InvalidInputException(
            AtomicFileWriter.UNWRITABLE.withoutPosition("standard output is closed or full"));
      }
      return code;
    } catch (InvalidInputException e) {
      console.printFinding(e.finding());
      return Command.EXIT_FAILED;
    } catch (OutOfMemoryError e) {
      console.printMessage(
          "error: Java ran out of memory. Give it more, as in L10NGEN_JAVA_OPTS=-Xmx2g.");
      return Command.EXIT_FAILED;
    } catch (UsageException e) {
      return reportUsageError(String.valueOf(e.getMessage()), line, console);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
      String hint = near.isEmpty() ? "" : ". Did you mean " + near.get(0) + "?";
      return reportUsageError(e.getMessage() + hint, e.getCommandLine(), console);
    }
  }

  private static int reportUsageError(String message, CommandLine line, CliConsole console) {
    console.err().println(console.colorize("error: " + DisplayText.escape(message)));
    console.printMessage("  See \"" + line.getCommandSpec().qualifiedName() + " --help\".");
    return Command.EXIT_USAGE;
  }
}
