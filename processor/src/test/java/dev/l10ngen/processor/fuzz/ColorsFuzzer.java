package dev.l10ngen.processor.fuzz;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.colors.ColorFormat;
import dev.l10ngen.processor.kinds.colors.PaletteReader;
import dev.l10ngen.processor.report.ConsoleText;
import java.nio.file.Path;
import java.util.Optional;

/** Any bytes as a text file of colours give a palette or findings. */
public final class ColorsFuzzer {
  private ColorsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      InputFile file = new InputFile(Path.of("colors.txt"), bytes, Optional.empty());
      PaletteReader.read(file, ColorFormat.RGBA).findings().forEach(ConsoleText::of);
    } catch (Refusal refusal) {
      ConsoleText.of(refusal.finding());
    }
  }
}
