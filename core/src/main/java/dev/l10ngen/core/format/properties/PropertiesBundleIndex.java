package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Groups the {@code .properties} files of one folder into resource bundles by their file names. */
final class PropertiesBundleIndex {
  static final String EXTENSION = "properties";

  /** The bundle name for files that are named only after a locale, such as de.properties. */
  private static final String DEFAULT_BUNDLE_NAME = "messages";

  private static final Pattern STARTS_WITH_LANGUAGE = Pattern.compile("[a-z]{2,3}(?:[-_].+)?");

  private static final Pattern WITH_VARIANT =
      Pattern.compile(
          "([a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_[A-Z]{2}|_[0-9]{3}|(?=__)))__?([A-Za-z0-9]++(?:[-_][A-Za-z0-9]++)*+)");

  private record ParsedFileName(String bundleName, Optional<Locale> locale) {}

  private final Map<Path, PropertiesBundle> bundlesByFile = new LinkedHashMap<>();
  private final Set<String> fileStems = new HashSet<>();
  private final Set<String> rootStems = new HashSet<>();
  private final boolean hasLocaleOnlyFileNames;

  PropertiesBundleIndex(List<Path> files) {
    files.forEach(file -> fileStems.add(Folders.stemOf(file)));
    hasLocaleOnlyFileNames =
        fileStems.stream()
            .flatMap(it -> parseKnownLocale(it).stream())
            .anyMatch(it -> it.getLanguage().length() == 2);
    fileStems.forEach(
        stem ->
            parseWithExistingRoot(stem).ifPresent(parsed -> rootStems.add(parsed.bundleName())));
    Map<String, List<Path>> byName = new TreeMap<>();
    files.forEach(
        file ->
            byName
                .computeIfAbsent(parseFileName(file).bundleName(), it -> new ArrayList<>())
                .add(file));
    byName.forEach(this::addBundle);
  }

  static PropertiesBundleIndex ofFolder(Path folder, FileSnapshot snapshot)
      throws InvalidInputException {
    return snapshot.loadIfAbsent(
        List.of(PropertiesBundleIndex.class, folder),
        () ->
            new PropertiesBundleIndex(
                snapshot.list(folder).stream()
                    .filter(it -> Folders.extensionOf(it).equals(EXTENSION) && snapshot.isFile(it))
                    .toList()));
  }

  /**
   * Returns the bundle that a file belongs to. A file that its folder's listing omits, such as a
   * hidden one, forms a bundle of its own.
   */
  static PropertiesBundle findBundleOf(Path file, FileSnapshot snapshot)
      throws InvalidInputException {
    PropertiesBundleIndex index = ofFolder(Folders.parentOf(file), snapshot);
    Path absolute = file.toAbsolutePath().normalize();
    return Optional.ofNullable(index.bundlesByFile.get(absolute))
        .or(() -> index.bundles().filter(it -> it.primaryFile().equals(absolute)).findFirst())
        .orElseGet(() -> new PropertiesBundle(Folders.stemOf(file), Optional.of(file), Map.of()));
  }

  Stream<PropertiesBundle> bundles() {
    return bundlesByFile.values().stream().distinct();
  }

  private void addBundle(String name, List<Path> files) {
    Optional<Path> root = Optional.empty();
    Map<Locale, List<Path>> localizedFiles =
        new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    for (Path file : files) {
      Optional<Locale> locale = parseFileName(file).locale();
      if (locale.isEmpty()) {
        root = Optional.of(file);
      } else {
        List<Path> localeFiles =
            localizedFiles.computeIfAbsent(locale.get(), it -> new ArrayList<>());
        // The JDK prefers "_he" to the legacy "_iw", so the current code goes last, where it wins.
        boolean usesCurrentCode =
            Folders.stemOf(file).replace('_', '-').endsWith(locale.get().toLanguageTag());
        localeFiles.add(usesCurrentCode ? localeFiles.size() : 0, file);
      }
    }
    PropertiesBundle bundle = new PropertiesBundle(name, root, localizedFiles);
    files.forEach(file -> bundlesByFile.put(file, bundle));
  }

  private ParsedFileName parseFileName(Path file) {
    String stem = Folders.stemOf(file);
    Optional<ParsedFileName> withRoot = parseWithExistingRoot(stem);
    Optional<Locale> stemAsLocale = parseKnownLocale(stem).filter(it -> hasLocaleOnlyFileNames);
    if (withRoot.isEmpty() && !rootStems.contains(stem) && stemAsLocale.isPresent()) {
      return new ParsedFileName(DEFAULT_BUNDLE_NAME, stemAsLocale);
    }
    return withRoot
        .or(
            () ->
                rootStems.contains(stem)
                    ? Optional.empty()
                    : splitNameAndLocale(stem, it -> true, PropertiesBundleIndex::parseKnownLocale))
        .orElse(new ParsedFileName(stem, Optional.empty()));
  }

  /**
   * Parses the name of a file whose root file exists. Even an unknown two-letter suffix such as
   * "_jp" is then taken as a locale, so that a check can report it.
   */
  private Optional<ParsedFileName> parseWithExistingRoot(String stem) {
    return splitNameAndLocale(
        stem,
        fileStems::contains,
        suffix ->
            parseWellFormedLocale(suffix)
                .filter(it -> LocaleNames.isKnown(it) || it.getLanguage().length() == 2));
  }

  private static Optional<ParsedFileName> splitNameAndLocale(
      String stem, Predicate<String> isBundleName, Function<String, Optional<Locale>> localeOf) {
    for (int underscore = stem.indexOf('_', 1);
        underscore >= 0;
        underscore = stem.indexOf('_', underscore + 1)) {
      String name = stem.substring(0, underscore);
      Optional<Locale> locale =
          isBundleName.test(name)
              ? localeOf.apply(stem.substring(underscore + 1))
              : Optional.empty();
      if (locale.isPresent()) {
        return Optional.of(new ParsedFileName(name, locale));
      }
    }
    return Optional.empty();
  }

  /**
   * Parses a known locale, for a file that has no root file. The region must be in upper case, so
   * that "user_man_de" is read as the German file of "user_man".
   */
  private static Optional<Locale> parseKnownLocale(String name) {
    return parseWellFormedLocale(name)
        .filter(it -> LocaleNames.isKnown(it) && !name.matches("[a-z]+[-_][a-z]+(?:[-_].*)?"));
  }

  private static Optional<Locale> parseWellFormedLocale(String name) {
    if (!STARTS_WITH_LANGUAGE.matcher(name).matches()) {
      return Optional.empty();
    }
    if (name.equals("no_NO_NY")) {
      return LocaleNames.parse("nn");
    }
    Matcher parts = WITH_VARIANT.matcher(name);
    return LocaleNames.parse(name)
        .or(
            () ->
                parts.matches()
                    ? LocaleNames.parse(parts.group(1)).map(it -> withVariant(it, parts.group(2)))
                    : Optional.empty());
  }

  /**
   * Adds a variant in a form that survives in a language tag, whose parts have at most eight
   * characters.
   */
  private static Locale withVariant(Locale locale, String variant) {
    String parts = variant.replace('_', '-').replaceAll("\\w{8}(?=\\w)", "$0-");
    return Locale.forLanguageTag(locale.toLanguageTag() + "-x-lvariant-" + parts);
  }
}
