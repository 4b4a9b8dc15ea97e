package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;

/** The colours of one palette file, sorted by name. */
public record Palette(String name, List<NamedColor> colors) {
  /** A colour with its name. */
  public record NamedColor(String name, Rgba value, Position position) {}
}
