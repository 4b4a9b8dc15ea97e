package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.locale.LocaleNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one name in one folder.
 *
 * @param rootFile the file that names no locale
 * @param localizedFiles by language tag. Of two files for one locale, the later counts more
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

  /** Whether it holds texts, as far as its names tell, rather than settings. */
  boolean isMessageBundle() {
    if (MESSAGE_BUNDLE_NAME.matcher(name).matches() && rootFile.isPresent()) {
      return true;
    }
    // "_new" and "_bin" are languages too, and "user_id" alone is no Indonesian.
    boolean translated =
        localizedFiles.keySet().stream()
            .anyMatch(it -> it.getLanguage().length() == 2 && LocaleNames.isKnown(it));
    return translated
        && !SETTINGS_BUNDLE_NAME.matcher(name).matches()
        && (files().size() > 1 || findEnglishLocale().isPresent());
  }

  /** The file that stands for it: the root, else the English one, else the first. */
  Path primaryFile() {
    return rootFile
        .or(() -> findEnglishLocale().map(it -> filesOf(it).get(0)))
        .orElse(files().get(0));
  }

  List<Path> filesOf(Locale locale) {
    return localizedFiles.getOrDefault(locale, List.of());
  }

  /** The base where the user states none, given the file that was named. */
  Locale defaultBaseLocale(Path named) {
    if (rootFile.isPresent()) {
      return Locale.ENGLISH;
    }
    return findEnglishLocale()
        .or(
            () ->
                localizedFiles.keySet().stream()
                    .filter(it -> filesOf(it).contains(named))
                    .findFirst())
        .orElse(Locale.ENGLISH);
  }

  private Optional<Locale> findEnglishLocale() {
    return Stream.concat(Stream.of(Locale.ENGLISH, Locale.US), localizedFiles.keySet().stream())
        .filter(it -> it.getLanguage().equals("en") && localizedFiles.containsKey(it))
        .findFirst();
  }
}
