package dev.l10ngen.processor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Random;

/**
 * Checks that any text produces a finding or the platform's result, in each pattern syntax of
 * {@code .properties} files.
 */
public final class PatternFuzzer {
  private PatternFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String pattern = new String(bytes, UTF_8);
    for (PatternOracle oracle : PatternOracle.values()) {
      oracle.compare(pattern, Locale.GERMANY, new Random(bytes.length));
    }
  }
}
