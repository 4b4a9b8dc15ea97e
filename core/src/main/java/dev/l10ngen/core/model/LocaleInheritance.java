package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.LocaleFallbacks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Where a table's locales get the texts that they lack.
 *
 * @param rootTranslation texts that stand in for the base's, for readers of other languages than
 *     the base
 */
public record LocaleInheritance(
    ParentResolver parentResolver, Optional<Translation> rootTranslation) {
  public static final LocaleInheritance CLDR =
      new LocaleInheritance(LocaleFallbacks::parents, Optional.empty());

  /** One platform's idea of which locales are related. */
  public interface ParentResolver {
    /** The available locales that a locale inherits from, nearest first, without itself. */
    List<Locale> parentsOf(Locale locale, Set<Locale> available);
  }
}
