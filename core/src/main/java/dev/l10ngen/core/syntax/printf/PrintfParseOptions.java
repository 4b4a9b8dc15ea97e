package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The options for parsing Foundation's format strings.
 *
 * @param argumentsByName the positions of the arguments that have a name in the base text
 */
public record PrintfParseOptions(
    PrintfDialect dialect, Set<PrintfFeature> features, Map<String, Integer> argumentsByName) {
  public static PrintfParseOptions of(PrintfDialect dialect) {
    return new PrintfParseOptions(dialect, PrintfFeature.ALL, Map.of());
  }

  public PrintfParseOptions withFeatures(Set<PrintfFeature> replacement) {
    return new PrintfParseOptions(dialect, replacement, argumentsByName);
  }

  boolean has(PrintfFeature feature) {
    return features.contains(feature);
  }

  /** Returns the options for translations of {@code base}, which share its argument names. */
  public PrintfParseOptions withArgumentNamesOf(Text base) {
    Map<String, Integer> names = new HashMap<>();
    for (Segment.ArgumentUse use : base.argumentUses()) {
      if (use instanceof Segment.Placeholder && !use.name().isEmpty()) {
        names.putIfAbsent(use.name(), use.argument());
      }
    }
    return names.isEmpty() ? this : new PrintfParseOptions(dialect, features, names);
  }
}
