package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.locale.LocaleNames;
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
 * @param root the file that names no locale
 * @param localized by language tag. Of two files for one locale, the later counts more
 */
record Bundle(String name, Optional<Path> root, Map<Locale, List<Path>> localized) {
  private static final Pattern SETTINGS =
      Pattern.compile(
          "(?i)(application|bootstrap|gradle|build|pom|log4j2?|logging|config|db|database|env)(-.*)?");
  private static final Pattern TEXTS =
      Pattern.compile("(?i).*(messages?|strings|labels|texts|i18n|l10n|translations|bundle)");

  List<Path> files() {
    return Stream.concat(root.stream(), localized.values().stream().flatMap(List::stream)).toList();
  }

  /** Whether it holds texts, as far as its names tell, rather than settings. */
  boolean holdsTexts() {
    if (TEXTS.matcher(name).matches() && root.isPresent()) {
      return true;
    }
    // "_new" and "_bin" are languages too, and "user_id" alone is no Indonesian.
    boolean translated =
        localized.keySet().stream()
            .anyMatch(it -> it.getLanguage().length() == 2 && LocaleNames.isKnown(it));
    return translated
        && !SETTINGS.matcher(name).matches()
        && (files().size() > 1 || english().isPresent());
  }

  /** The file that stands for it: the root, else the English one, else the first. */
  Path lead() {
    return root.or(() -> english().map(it -> filesOf(it).get(0))).orElse(files().get(0));
  }

  List<Path> filesOf(Locale locale) {
    return localized.getOrDefault(locale, List.of());
  }

  /** The base where the user states none, given the file that was named. */
  Locale usualBase(Path named) {
    if (root.isPresent()) {
      return Locale.ENGLISH;
    }
    return english()
        .or(() -> localized.keySet().stream().filter(it -> filesOf(it).contains(named)).findFirst())
        .orElse(Locale.ENGLISH);
  }

  private Optional<Locale> english() {
    return Stream.concat(Stream.of(Locale.ENGLISH, Locale.US), localized.keySet().stream())
        .filter(it -> it.getLanguage().equals("en") && localized.containsKey(it))
        .findFirst();
  }
}
