package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.locale.Fallbacks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Where a table's locales get the texts that they lack.
 *
 * @param root texts that stand in for the base's, for readers of other languages than the base
 */
public record Inheritance(Parents parents, Optional<Translation> root) {
  public static final Inheritance CLDR = new Inheritance(Fallbacks::parents, Optional.empty());

  /** One platform's idea of which locales are related. */
  public interface Parents {
    /** The available locales that a locale inherits from, nearest first, without itself. */
    List<Locale> of(Locale locale, Set<Locale> available);
  }
}
