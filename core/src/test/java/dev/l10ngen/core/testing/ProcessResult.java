package dev.l10ngen.core.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The exit code of a finished process, and its merged standard output and standard error. */
public record ProcessResult(int exitCode, String output) {
  public static ProcessResult execute(Path folder, String... command) {
    return execute(new ProcessBuilder(command).directory(folder.toFile()));
  }

  public static ProcessResult execute(ProcessBuilder builder) {
    try {
      Path log = Files.createTempFile("l10ngen", ".log");
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        boolean ended = process.waitFor(8, TimeUnit.MINUTES);
        assertWithMessage("%s ended", builder.command()).that(ended).isTrue();
        return new ProcessResult(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
      } finally {
        process.destroyForcibly();
        Files.delete(log);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the path of a tool in the JDK that runs the tests. */
  public static String jdkToolPath(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Asserts that the process succeeded, and returns its output. */
  public String assertSucceeded() {
    assertWithMessage(output).that(exitCode).isEqualTo(0);
    return output;
  }
}
