package dev.l10ngen.processor.fuzz;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.processor.kinds.colors.ColorFormat;
import dev.l10ngen.processor.kinds.colors.PaletteReader;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Path;
import java.util.Optional;

/** Checks that reading any bytes as a .txt colour file produces a palette or findings. */
public final class ColorsFuzzer {
  private ColorsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      InputFile file = new InputFile(Path.of("colors.txt"), bytes, Optional.empty());
      PaletteReader.read(file, ColorFormat.RGBA).findings().forEach(FindingFormatter::format);
    } catch (InvalidInputException e) {
      FindingFormatter.format(e.finding());
    }
  }
}
