package dev.l10ngen.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.cli.CliConsole;
import dev.l10ngen.processor.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the command line in this JVM, with {@code folder} as its working folder. */
public record CliRunner(Path folder, Map<String, String> environment) {
  /** The exit code and output of a finished command. */
  public record Result(int exitCode, String out, String err) {
    /** Asserts that the command succeeded, and returns its standard output. */
    public String assertSucceeded() {
      assertWithMessage(err + out).that(exitCode).isEqualTo(0);
      return out;
    }

    /**
     * Asserts that the command failed on its input, with exit code 1, and returns all that it
     * printed.
     */
    public String assertFailed() {
      return out + assertFailed(1);
    }

    /** Asserts that the command exited with this code, and returns its standard error. */
    public String assertFailed(int code) {
      assertWithMessage(err + out).that(exitCode).isEqualTo(code);
      return err;
    }
  }

  public CliRunner(Path folder) {
    this(folder, Map.of());
  }

  public CliRunner writeFile(String path, String text) {
    FileHelpers.write(folder.resolve(path), text);
    return this;
  }

  public String readFile(String path) {
    return FileHelpers.readString(folder.resolve(path));
  }

  public boolean hasFile(String path) {
    return Files.exists(folder.resolve(path));
  }

  /** Runs the words of {@code line}, followed by arguments that may contain spaces. */
  public Result run(String line, Object... more) {
    List<String> words = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    Stream.of(more).map(Object::toString).forEach(words::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    CliConsole console =
        new CliConsole(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            folder,
            environment,
            false);
    return new Result(Main.run(words, console), out.toString(UTF_8), err.toString(UTF_8));
  }
}
