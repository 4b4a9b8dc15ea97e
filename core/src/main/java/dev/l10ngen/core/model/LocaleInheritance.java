package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.LocaleFallbacks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Describes where a locale of a table inherits the texts that it does not define itself.
 *
 * @param rootTranslation texts that replace the base texts for languages other than the base
 *     language, such as those in the root file of a resource bundle
 */
public record LocaleInheritance(
    ParentResolver parentResolver, Optional<Translation> rootTranslation) {
  public static final LocaleInheritance CLDR =
      new LocaleInheritance(LocaleFallbacks::parents, Optional.empty());

  /** One platform's rules for which locales inherit from which. */
  public interface ParentResolver {
    /**
     * Returns the available locales that {@code locale} inherits from, nearest first, excluding
     * itself.
     */
    List<Locale> parentsOf(Locale locale, Set<Locale> available);
  }
}
