package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.findings.Position;
import java.util.List;

/** The colours of one file, sorted by name. */
public record Palette(String name, List<Color> colors) {
  /** A colour with its name. */
  public record Color(String name, Rgba value, Position position) {}
}
