package dev.l10ngen.core.model;

import dev.l10ngen.core.locale.LocaleNames;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * What is known about a table that Java's frameworks read by key, as a resource bundle.
 *
 * @param formatter what the bundle's texts are written for
 * @param alwaysFormats whether a text without arguments is also a pattern, as in {@code It''s}
 * @param mayNotBeFormatted whether the texts only look like ICU patterns, as the validator's do
 * @param hasBundleNames whether its files are named so that {@code ResourceBundle} finds them
 * @param rootLanguage the language of the texts at which every chain of locales ends, if that is
 *     known
 * @param isBaseGuessed whether nothing says that the base locale is the one from which the others
 *     were translated
 * @param patternParser parses an entry as a lookup with arguments would, or gives nothing if it is
 *     malformed
 */
public record BundleInfo(
    Formatter formatter,
    boolean alwaysFormats,
    boolean mayNotBeFormatted,
    boolean hasBundleNames,
    Optional<Locale> rootLanguage,
    boolean isBaseGuessed,
    Function<TableEntry, Optional<Text>> patternParser) {
  /** The formatters for which a bundle's texts can be written. */
  public enum Formatter {
    MESSAGE_FORMAT,
    ICU,
    PRINTF,
    PLAIN
  }

  /**
   * Returns whether another translation may serve a locale that has no file, because the root file
   * is in another language.
   */
  boolean allowsNearestLocale(Locale locale) {
    return rootLanguage
        .filter(it -> !LocaleNames.languageOf(it).equals(LocaleNames.languageOf(locale)))
        .isPresent();
  }

  /** Returns the root file's language as the runtime compares it, or "und". */
  public String rootLanguageTag() {
    return LocaleNames.languageOf(rootLanguage.orElse(Locale.ROOT));
  }
}
