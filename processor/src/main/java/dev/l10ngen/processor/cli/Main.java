package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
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
    Console console =
        new Console(
            new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            Path.of("").toAbsolutePath(),
            System.getenv(),
            Terminal.showsColour(System.getenv()));
    System.exit(run(List.of(arguments), console));
  }

  /** Runs one command, and gives its exit code. */
  public static int run(List<String> arguments, Console console) {
    List<String> words = Commands.spelledOut(arguments);
    CommandLine line = new CommandLine(Commands.root().spec(words)).setExpandAtFiles(false);
    try {
      ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
      while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
        parsed = parsed.subcommand();
      }
      line = parsed.commandSpec().commandLine();
      if (parsed.isUsageHelpRequested()) {
        console.print(line.getUsageMessage(console.colour() ? Help.Ansi.ON : Help.Ansi.OFF));
        return Command.FINE;
      }
      int code = ((Command) parsed.commandSpec().userObject()).run(new Call(parsed, console));
      if (console.out().checkError()) {
        throw new Refusal(AtomicFile.UNWRITABLE.with("standard output is closed or full"));
      }
      return code;
    } catch (Refusal refusal) {
      console.report(refusal.finding());
      return Command.FAILED;
    } catch (OutOfMemoryError e) {
      console.note("error: Java ran out of memory. Give it more, as in L10NGEN_JAVA_OPTS=-Xmx2g.");
      return Command.FAILED;
    } catch (WrongCall e) {
      return wrongCall(String.valueOf(e.getMessage()), line, console);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
      String hint = near.isEmpty() ? "" : ". Did you mean " + near.get(0) + "?";
      return wrongCall(e.getMessage() + hint, e.getCommandLine(), console);
    }
  }

  private static int wrongCall(String message, CommandLine line, Console console) {
    console.err().println(console.paint("error: " + Visible.of(message)));
    console.note("  See \"" + line.getCommandSpec().qualifiedName() + " --help\".");
    return Command.WRONG_CALL;
  }
}
