package dev.l10ngen.processor.fuzz;

import dev.l10ngen.core.format.properties.PropertiesLoadOracle;

/**
 * Checks that any bytes are read as {@code Properties.load} reads them, and that rewriting the file
 * loses nothing.
 */
public final class PropertiesFuzzer {
  private PropertiesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    PropertiesLoadOracle.check(bytes);
  }
}
