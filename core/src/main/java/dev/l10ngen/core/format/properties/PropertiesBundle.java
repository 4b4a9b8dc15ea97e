package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one resource bundle, such as {@code messages.properties} and {@code
 * messages_de.properties}, which share a folder and a base name.
 *
 * @param rootFile the file without a locale suffix
 * @param localizedFiles the files of each locale, sorted by language tag. If a locale has two, the
 *     later one takes precedence
 */
record PropertiesBundle(
    String name, Optional<Path> rootFile, Map<Locale, List<Path>> localizedFiles) {
  private static final Pattern SETTINGS_BUNDLE_NAME =
      Pattern.compile(
          "(?i)(application|bootstrap|gradle|build|pom|log4j2?|logging|config|db|database|env)(-.*)?");
  private static final Pattern MESSAGE_BUNDLE_NAME =
      Pattern.compile("(?i).*(messages?|strings|labels|texts|i18n|l10n|translations|bundle)");

  List<Path> files() {
    return Stream.concat(rootFile.stream(), localizedFiles.values().stream().flatMap(List::stream))
        .toList();
  }

  /** Returns whether the file names suggest localized texts rather than configuration. */
  boolean isMessageBundle() {
    if (MESSAGE_BUNDLE_NAME.matcher(name).matches() && rootFile.isPresent()) {
      return true;
    }
    // Only two-letter codes count, because "_new" and "_bin" are language codes too. A single file
    // is not enough unless it is English, because "user_id" is unlikely to be Indonesian.
    boolean translated =
        localizedFiles.keySet().stream()
            .anyMatch(it -> it.getLanguage().length() == 2 && LocaleNames.isKnown(it));
    return translated
        && !hasSettingsName()
        && (files().size() > 1 || findEnglishLocale().isPresent());
  }

  /**
   * Returns the file that represents the bundle: the root file, else the English one. Without
   * either, it is the path that the root file would have, so that no translation is taken as the
   * user's choice of a base.
   */
  Path primaryFile() {
    return rootFile
        .or(() -> findEnglishLocale().map(it -> filesOf(it).get(0)))
        .orElseGet(
            () -> files().get(0).resolveSibling(name + "." + PropertiesBundleIndex.EXTENSION));
  }

  /** Returns whether the files start with the bundle's name, unlike {@code de.properties}. */
  boolean hasBundleNames() {
    return files().stream().anyMatch(it -> Folders.stemOf(it).startsWith(name));
  }

  /**
   * Returns whether one of several translations becomes the base, though {@code inputFile} does not
   * name it.
   */
  boolean hasNoEvidentBase(Path inputFile) {
    return rootFile.isEmpty()
        && findEnglishLocale().isEmpty()
        && localizedFiles.size() > 1
        && !files().contains(inputFile);
  }

  boolean hasSettingsName() {
    return SETTINGS_BUNDLE_NAME.matcher(name).matches();
  }

  List<Path> filesOf(Locale locale) {
    return localizedFiles.getOrDefault(locale, List.of());
  }

  /**
   * Returns the base locale to use if the user specifies none. It is English, unless the bundle has
   * neither a root file nor an English one, in which case it is the locale of {@code inputFile}, or
   * else the first.
   */
  Locale defaultBaseLocale(Path inputFile) {
    if (rootFile.isPresent()) {
      return Locale.ENGLISH;
    }
    return findEnglishLocale()
        .or(
            () ->
                localizedFiles.keySet().stream()
                    .filter(it -> filesOf(it).contains(inputFile))
                    .findFirst())
        .orElseGet(() -> localizedFiles.keySet().iterator().next());
  }

  private Optional<Locale> findEnglishLocale() {
    return Stream.concat(Stream.of(Locale.ENGLISH, Locale.US), localizedFiles.keySet().stream())
        .filter(it -> it.getLanguage().equals("en") && localizedFiles.containsKey(it))
        .findFirst();
  }
}
