package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.HashMap;
import java.util.Map;

/**
 * How format strings are read.
 *
 * @param asReleased read as release 0.1.0 did, mistakes included, to learn which accessor it made
 * @param named the arguments that the base text has given a name
 */
public record Grammar(Dialect dialect, boolean asReleased, Map<String, Integer> named) {
  public static Grammar of(Dialect dialect) {
    return new Grammar(dialect, false, Map.of());
  }

  public Grammar released() {
    return new Grammar(dialect, true, named);
  }

  /** For the translations of a text. */
  public Grammar naming(Text base) {
    Map<String, Integer> names = new HashMap<>();
    for (Segment.Use use : base.uses()) {
      if (use instanceof Segment.Placeholder && !use.name().isEmpty()) {
        names.putIfAbsent(use.name(), use.argument());
      }
    }
    return names.isEmpty() ? this : new Grammar(dialect, asReleased, names);
  }
}
