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
 * The {@code values} folders of one Android {@code res} folder, grouped by locale. A folder for an
 * Android version that every device has, such as {@code values-v21}, counts as one without that
 * qualifier. Folders with other qualifiers, such as {@code values-night}, are ignored.
 *
 * @param byLocale the folders of each locale, sorted by language tag. If a locale has two, the
 *     later one takes precedence
 * @param translatorNotesFolders {@code values-qq} and {@code values-qqq}, where translatewiki.net
 *     stores its notes for translators
 */
record ValuesFolders(
    List<Path> defaultFolders,
    Map<Locale, List<Path>> byLocale,
    List<Path> translatorNotesFolders) {
  static final String DEFAULT_FOLDER_NAME = "values";

  private static final Pattern LOCALE_FOLDER_NAME =
      Pattern.compile(
          "(?i)values-(?:(?!car$)([a-z]{2,3})(?:-r([a-z]{2}|[0-9]{3}))?|b\\+([a-z0-9+]++))");
  private static final Pattern VERSION_QUALIFIER = Pattern.compile("-v([0-9]{1,4})$");
  private static final Map<String, String> LEGACY_LANGUAGE_CODES =
      Map.of("he", "iw", "id", "in", "yi", "ji");

  private static final Locale LATIN_AMERICA = Locale.forLanguageTag("es-419");
  // Android treats these as equivalent to es-419, and prefers them to plain Spanish.
  private static final List<Locale> LATIN_AMERICA_EQUIVALENTS =
      List.of(Locale.forLanguageTag("es-MX"), Locale.forLanguageTag("es-US"));

  static ValuesFolders of(Path resFolder, FileSnapshot snapshot) throws InvalidInputException {
    return snapshot.loadIfAbsent(
        List.of(ValuesFolders.class, resFolder), () -> scan(resFolder, snapshot));
  }

  private static ValuesFolders scan(Path resFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    int minimumSdk = AndroidModule.of(resFolder, snapshot).minimumSdk();
    List<Path> defaultFolders = new ArrayList<>();
    Map<Locale, List<Path>> byLocale = new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    List<Path> notesFolders = new ArrayList<>();
    for (Path folder : snapshot.list(resFolder)) {
      Optional<Locale> locale =
          readerOf(folder, minimumSdk).filter(it -> snapshot.isFolder(folder));
      if (holdsTranslatorNotes(folder)) {
        notesFolders.add(folder);
      } else if (locale.equals(Optional.of(Locale.ROOT))) {
        defaultFolders.add(folder);
      } else if (locale.isPresent()) {
        List<Path> localeFolders =
            byLocale.computeIfAbsent(locale.get(), unused -> new ArrayList<>());
        localeFolders.add(
            Folders.nameOf(folder).equalsIgnoreCase(folderNameFor(locale.get()))
                ? localeFolders.size()
                : 0,
            folder);
      }
    }
    return new ValuesFolders(defaultFolders, byLocale, notesFolders);
  }

  /**
   * Returns the locale whose readers get a folder's texts on every device from {@code minimumSdk}
   * on. That is the root locale for {@code values}.
   */
  static Optional<Locale> readerOf(Path folder, int minimumSdk) {
    if (!ResourceDialect.isTextFolder(folder)) {
      return Optional.empty();
    }
    ResourceDialect dialect = ResourceDialect.ofRoot(Folders.parentOf(folder));
    String name = Folders.nameOf(folder);
    if (dialect == ResourceDialect.ANDROID && versionOf(folder) <= minimumSdk) {
      name = VERSION_QUALIFIER.matcher(name).replaceFirst("");
    }
    if (name.equals(dialect.defaultFolderName())) {
      return Optional.of(Locale.ROOT);
    }
    return dialect == ResourceDialect.MOKO ? parseLocale(name) : localeOfName(name);
  }

  /** Returns the number in a name such as {@code values-de-v21}, or 0 if there is none. */
  static int versionOf(Path folder) {
    Matcher version = VERSION_QUALIFIER.matcher(Folders.nameOf(folder));
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  /** Parses a language tag, or a locale in the form of a qualifier, such as {@code pt-rBR}. */
  static Optional<Locale> parseLocale(String name) {
    return localeOfName(DEFAULT_FOLDER_NAME + "-" + name.strip())
        .or(() -> LocaleNames.parse(name.strip()));
  }

  static boolean holdsTranslatorNotes(Path folder) {
    return Folders.nameOf(folder).matches("(?:values-)?qqq?");
  }

  static Optional<Locale> localeOfName(String folderName) {
    Matcher name = LOCALE_FOLDER_NAME.matcher(folderName);
    if (!name.matches()) {
      return Optional.empty();
    }
    // An extension such as +x+name is dropped, because only the app's own language picker uses it
    // and no device requests it.
    return LocaleNames.parse(
        name.group(3) != null
            ? name.group(3).replaceFirst("\\+\\w\\+.*", "").replace('+', '-')
            : name.group(1) + (name.group(2) == null ? "" : "-" + name.group(2)));
  }

  /**
   * Returns the folder name under which every Android version finds a locale, such as {@code
   * values-pt-rBR} or {@code values-iw}.
   */
  static String folderNameFor(Locale locale) {
    return folderNameFor(
        LEGACY_LANGUAGE_CODES.getOrDefault(locale.getLanguage(), locale.getLanguage()), locale);
  }

  /** Returns the name of a locale's folder, with the given code for its language. */
  static String folderNameFor(String language, Locale locale) {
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

  /**
   * Returns the locales in which Android looks for a text that {@code locale} lacks: its parents,
   * then other regions with the same language and script, and only then the base locale. For en-US
   * the base locale is not moved to the end, because plain English is its closest match.
   */
  static List<Locale> fallbackLocales(Locale locale, Set<Locale> available, Locale base) {
    Set<Locale> remaining = new HashSet<>(available);
    remaining.remove(locale);
    boolean baseLast = !locale.equals(Locale.US) && remaining.remove(base);
    List<Locale> parents = new ArrayList<>(LocaleFallbacks.parents(locale, remaining));
    if (locale.equals(LATIN_AMERICA)
        || !LocaleFallbacks.parents(locale, Set.of(LATIN_AMERICA)).isEmpty()) {
      parents.addAll(
          parents.indexOf(LATIN_AMERICA) + 1,
          LATIN_AMERICA_EQUIVALENTS.stream()
              .filter(it -> remaining.contains(it) && !parents.contains(it))
              .toList());
    }
    parents.forEach(remaining::remove);
    for (Optional<Locale> next = LocaleFallbacks.findBestMatch(locale, remaining);
        next.isPresent();
        next = LocaleFallbacks.findBestMatch(locale, remaining)) {
      parents.add(next.get());
      remaining.remove(next.get());
    }
    if (baseLast && LocaleFallbacks.findBestMatch(locale, Set.of(base)).isPresent()) {
      parents.add(base);
    }
    return parents;
  }
}
