package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleFallbacks;
import dev.l10ngen.core.locale.LocaleNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code values} folders that stand side by side in one {@code res} folder. Those for a kind of
 * device, such as {@code values-night}, are not among them.
 *
 * @param byLocale by language tag. Of two folders for one locale, the later counts more
 * @param translatorNotesFolders where translatewiki.net puts what it tells translators about each
 *     key
 */
record ValuesFolders(
    Optional<Path> defaultFolder,
    Map<Locale, List<Path>> byLocale,
    List<Path> translatorNotesFolders) {
  static final String DEFAULT_FOLDER_NAME = "values";

  private static final Pattern LOCALE_FOLDER_NAME =
      Pattern.compile(
          "(?i)values-(?:(?!car$)([a-z]{2,3})(?:-r([a-z]{2}|[0-9]{3}))?|b\\+([a-z0-9+]++))");
  private static final Map<String, String> LEGACY_LANGUAGE_CODES =
      Map.of("he", "iw", "id", "in", "yi", "ji");

  private static final Locale LATIN_AMERICA = Locale.forLanguageTag("es-419");
  // Android ranks these with it, ahead of plain Spanish.
  private static final List<Locale> LATIN_AMERICA_EQUIVALENTS =
      List.of(Locale.forLanguageTag("es-MX"), Locale.forLanguageTag("es-US"));

  static ValuesFolders of(Path home, FileSnapshot snapshot) throws InvalidInputException {
    return snapshot.loadIfAbsent(List.of(ValuesFolders.class, home), () -> scan(home, snapshot));
  }

  private static ValuesFolders scan(Path home, FileSnapshot snapshot) throws InvalidInputException {
    Optional<Path> usual = Optional.empty();
    Map<Locale, List<Path>> byLocale = new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    List<Path> notes = new ArrayList<>();
    for (Path folder : snapshot.list(home)) {
      String name = Folders.nameOf(folder);
      Optional<Locale> locale = localeOf(folder);
      if (name.equals(DEFAULT_FOLDER_NAME) && snapshot.isFolder(folder)) {
        usual = Optional.of(folder);
      } else if (name.matches("values-qqq?")) {
        notes.add(folder);
      } else if (locale.isPresent()) {
        List<Path> same = byLocale.computeIfAbsent(locale.get(), unused -> new ArrayList<>());
        same.add(name.equalsIgnoreCase(folderNameFor(locale.get())) ? same.size() : 0, folder);
      }
    }
    return new ValuesFolders(usual, byLocale, notes);
  }

  static Optional<Locale> localeOf(Path folder) {
    Matcher name = LOCALE_FOLDER_NAME.matcher(Folders.nameOf(folder));
    if (!name.matches()) {
      return Optional.empty();
    }
    // A private use is for the app's own picker. No device asks for it, so it is its language.
    return LocaleNames.parse(
        name.group(3) != null
            ? name.group(3).replaceFirst("\\+\\w\\+.*", "").replace('+', '-')
            : name.group(1) + (name.group(2) == null ? "" : "-" + name.group(2)));
  }

  /** The name under which every version of Android finds a locale. */
  static String folderNameFor(Locale locale) {
    String language =
        LEGACY_LANGUAGE_CODES.getOrDefault(locale.getLanguage(), locale.getLanguage());
    String region = locale.getCountry();
    if (locale.getScript().isEmpty()
        && locale.getVariant().isEmpty()
        && region.length() < 3
        && !language.equals("car")) {
      return "values-" + language + (region.isEmpty() ? "" : "-r" + region);
    }
    return "values-b+"
        + language
        + locale.toLanguageTag().substring(locale.getLanguage().length()).replace('-', '+');
  }

  static List<Path> listXmlFiles(List<Path> folders, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      snapshot.list(folder).stream()
          .filter(it -> Folders.extensionOf(it).equals("xml") && snapshot.isFile(it))
          .forEach(files::add);
    }
    return files;
  }

  /**
   * Android takes a missing text from a parent, then from any other region of the same written
   * language, and only then from the base. For American readers, English is the nearest there is.
   */
  static List<Locale> fallbackLocales(Locale locale, Set<Locale> available, Locale base) {
    Set<Locale> rest = new HashSet<>(available);
    rest.remove(locale);
    boolean baseLast = !locale.equals(Locale.US) && rest.remove(base);
    List<Locale> parents = new ArrayList<>(LocaleFallbacks.parents(locale, rest));
    if (locale.equals(LATIN_AMERICA)
        || !LocaleFallbacks.parents(locale, Set.of(LATIN_AMERICA)).isEmpty()) {
      parents.addAll(
          parents.indexOf(LATIN_AMERICA) + 1,
          LATIN_AMERICA_EQUIVALENTS.stream()
              .filter(it -> rest.contains(it) && !parents.contains(it))
              .toList());
    }
    parents.forEach(rest::remove);
    for (Optional<Locale> next = LocaleFallbacks.findBestMatch(locale, rest);
        next.isPresent();
        next = LocaleFallbacks.findBestMatch(locale, rest)) {
      parents.add(next.get());
      rest.remove(next.get());
    }
    if (baseLast && LocaleFallbacks.findBestMatch(locale, Set.of(base)).isPresent()) {
      parents.add(base);
    }
    return parents;
  }
}
