package dev.l10ngen.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A command that runs in a new process, and whose duration is measured. */
public record TimedCommand(List<String> command) {
  /**
   * The result of one run: the time from start to exit, and everything that the process printed.
   */
  public record Result(double millis, String output) {
    /** Parses the output of a program that measures something itself and prints only the number. */
    public double outputAsNumber() {
      return Double.parseDouble(output.strip());
    }
  }

  /** Creates a command for a tool of the running JDK, such as {@code java} or {@code javac}. */
  public static TimedCommand ofJdkTool(String tool, Object... arguments) {
    Path program = Path.of(System.getProperty("java.home"), "bin", tool);
    return new TimedCommand(
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(Object::toString).toList());
  }

  /** Runs the command once, and throws an {@code IOException} if its exit status is not 0. */
  public Result run() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    double millis = (System.nanoTime() - start) / 1e6;
    if (status != 0) {
      throw new IOException(String.join(" ", command) + " exited with " + status + ":\n" + output);
    }
    return new Result(millis, output);
  }

  /**
   * Returns each command's median of {@code metric}, such as {@code Result::millis}. The commands
   * take turns, so that a temporary slowdown of the machine affects them equally. An extra first
   * round only warms the file cache.
   */
  public static double[] measureMedians(
      int rounds, ToDoubleFunction<Result> metric, TimedCommand... commands)
      throws IOException, InterruptedException {
    double[][] samples = new double[commands.length][rounds + 1];
    for (int round = 0; round <= rounds; round++) {
      for (int i = 0; i < commands.length; i++) {
        samples[i][round] = metric.applyAsDouble(commands[i].run());
      }
    }
    return Stream.of(samples)
        .mapToDouble(commandSamples -> Median.of(Arrays.stream(commandSamples).skip(1)))
        .toArray();
  }
}
