package dev.l10ngen.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A command that is run, and timed, as a new process. */
public record TimedCommand(List<String> command) {
  /** One run: the time from start to exit, and all that it printed. */
  public record Result(double millis, String output) {
    /** For a program that measures something itself, and prints only the figure. */
    public double outputAsNumber() {
      return Double.parseDouble(output.strip());
    }
  }

  /** A tool of the JDK that runs the benchmarks, such as {@code java} or {@code javac}. */
  public static TimedCommand ofJdkTool(String tool, Object... arguments) {
    Path program = Path.of(System.getProperty("java.home"), "bin", tool);
    return new TimedCommand(
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(Object::toString).toList());
  }

  /** Runs it once, and fails if it does. */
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
   * Each process's median {@code figure}, such as {@code Run::millis}. They take turns, so that a
   * slow spell of the machine hits all alike, after a round that only warms the file cache.
   */
  public static double[] measureMedians(
      int rounds, ToDoubleFunction<Result> figure, TimedCommand... processes)
      throws IOException, InterruptedException {
    double[][] samples = new double[processes.length][rounds + 1];
    for (int round = 0; round <= rounds; round++) {
      for (int i = 0; i < processes.length; i++) {
        samples[i][round] = figure.applyAsDouble(processes[i].run());
      }
    }
    return Stream.of(samples).mapToDouble(each -> Median.of(Arrays.stream(each).skip(1))).toArray();
  }
}
