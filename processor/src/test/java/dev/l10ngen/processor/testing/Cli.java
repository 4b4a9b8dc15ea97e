package dev.l10ngen.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.cli.Console;
import dev.l10ngen.processor.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The command line, run in this JVM with {@code folder} as its working folder. */
public record Cli(Path folder, Map<String, String> environment) {
  /** A finished command. */
  public record Result(int exitCode, String out, String err) {
    /** The standard output of a command that must have succeeded. */
    public String succeeded() {
      assertWithMessage(err + out).that(exitCode).isEqualTo(0);
      return out;
    }

    /** All that a command printed which must have failed on its input. */
    public String failed() {
      return out + failed(1);
    }

    /** The standard error of a command that must have ended with this code. */
    public String failed(int code) {
      assertWithMessage(err + out).that(exitCode).isEqualTo(code);
      return err;
    }
  }

  public Cli(Path folder) {
    this(folder, Map.of());
  }

  public Cli file(String path, String text) {
    Disk.write(folder.resolve(path), text);
    return this;
  }

  public String read(String path) {
    return Disk.read(folder.resolve(path));
  }

  public boolean has(String path) {
    return Files.exists(folder.resolve(path));
  }

  /** Runs the words of {@code line}, followed by arguments that may hold spaces. */
  public Result run(String line, Object... more) {
    List<String> words = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    Stream.of(more).map(Object::toString).forEach(words::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            folder,
            environment,
            false);
    return new Result(Main.run(words, console), out.toString(UTF_8), err.toString(UTF_8));
  }
}
