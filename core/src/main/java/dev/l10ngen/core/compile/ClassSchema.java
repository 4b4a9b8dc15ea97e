package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.Translation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a compiled class stores about itself, so that overrides can be checked as its translations
 * were.
 */
public record ClassSchema(String className, boolean bidiIsolates, List<TableSchema> tables) {
  /** Returns the locales that any table has texts in. */
  public Set<Locale> locales() {
    return tables.stream()
        .flatMap(it -> it.table().baseAndTranslations().stream())
        .map(Translation::locale)
        .collect(Collectors.toSet());
  }

  public boolean hasOnlyBundles() {
    return tables.stream().allMatch(it -> it.table().followsCandidates());
  }
}
