package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Indexes the {@code .lproj} folders of one parent folder by locale, and finds a table's files in
 * them.
 */
final class LprojFolders {
  static final String EXTENSION = "lproj";
  // A file with a later extension overrides a file with an earlier one.
  private static final List<String> TABLE_EXTENSIONS = List.of("strings", "stringsdict");

  private final Map<Locale, List<Path>> byLocale =
      new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
  private final List<Path> baseLprojFolders = new ArrayList<>();
  private final List<Path> invalidLocaleFolders = new ArrayList<>();

  private final Path rootFolder;
  private final FileSnapshot snapshot;

  static LprojFolders ofChildren(Path rootFolder, FileSnapshot snapshot)
      throws InvalidInputException {
    return snapshot.loadIfAbsent(
        List.of(LprojFolders.class, rootFolder), () -> new LprojFolders(rootFolder, snapshot));
  }

  /**
   * Returns the {@code .lproj} folders next to {@code folder}, or inside it if it is not one
   * itself.
   */
  static LprojFolders ofSiblingsOrChildren(Path folder, FileSnapshot snapshot)
      throws InvalidInputException {
    return ofChildren(isLocaleFolder(folder) ? Folders.parentOf(folder) : folder, snapshot);
  }

  private LprojFolders(Path rootFolder, FileSnapshot snapshot) throws InvalidInputException {
    this.rootFolder = rootFolder;
    this.snapshot = snapshot;
    for (Path folder : snapshot.list(rootFolder)) {
      if (!isLocaleFolder(folder)) {
        continue;
      }
      Optional<Locale> locale = localeOf(folder);
      if (locale.isPresent()) {
        byLocale.computeIfAbsent(locale.get(), unused -> new ArrayList<>()).add(folder);
      } else {
        (isBase(folder) ? baseLprojFolders : invalidLocaleFolders).add(folder);
      }
    }
  }

  static boolean isLocaleFolder(Path path) {
    return Folders.extensionOf(path).equals(EXTENSION) && Files.isDirectory(path);
  }

  static Optional<Locale> localeOf(Path folder) {
    return isBase(folder) ? Optional.empty() : LocaleNames.parse(Folders.stemOf(folder));
  }

  static boolean isBase(Path folder) {
    return Folders.stemOf(folder).equalsIgnoreCase("Base");
  }

  /** Returns {@code Base.lproj} followed by the base locale's folders, as far as they exist. */
  List<Path> baseFolders(Locale base) {
    List<Path> folders = new ArrayList<>(baseLprojFolders);
    folders.addAll(byLocale.getOrDefault(base, List.of()));
    return folders;
  }

  /** Returns the table with this name, or empty if no locale has a file for it. */
  Optional<TableSource> findTable(
      String table, Locale base, TableRequest request, List<Finding> findings)
      throws InvalidInputException {
    Locale chosenBase = request.baseLocale().isPresent() ? base : chooseBaseLocale(table, base);
    List<Path> baseFiles = findTableFiles(table, baseFolders(chosenBase));
    LprojTable files = findTable(table, chosenBase, baseFiles, findings);
    return baseFiles.isEmpty() && files.translationFiles().isEmpty()
        ? Optional.empty()
        : Optional.of(files);
  }

  /**
   * Returns {@code base} if it has the table. Otherwise picks among the locales of the same
   * language that have it: the only one (such as en-GB for en), or else en-US. Falls back to {@code
   * base}.
   */
  private Locale chooseBaseLocale(String table, Locale base) throws InvalidInputException {
    if (!findTableFiles(table, baseFolders(base)).isEmpty()) {
      return base;
    }
    List<Locale> candidates = new ArrayList<>();
    for (Locale candidate : localesWithSameLanguage(base)) {
      if (!findTableFiles(table, byLocale.getOrDefault(candidate, List.of())).isEmpty()) {
        candidates.add(candidate);
      }
    }
    return candidates.size() == 1
        ? candidates.get(0)
        : candidates.contains(Locale.US) ? Locale.US : base;
  }

  /** Returns the locales that have a folder and the same language as {@code locale}. */
  List<Locale> localesWithSameLanguage(Locale locale) {
    return byLocale.keySet().stream()
        .filter(it -> it.getLanguage().equals(locale.getLanguage()))
        .toList();
  }

  /**
   * Returns whether the root folder, {@code Base.lproj} or the English folder contains a file with
   * this name and one of these extensions.
   */
  boolean hasFile(String name, Set<String> extensions) throws InvalidInputException {
    List<Path> folders = new ArrayList<>(baseFolders(Locale.ENGLISH));
    folders.add(rootFolder);
    for (Path folder : folders) {
      for (String extension : extensions) {
        if (snapshot.findChild(folder, name + "." + extension).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the table that consists of {@code baseFiles} and its files in every other locale. */
  LprojTable findTable(String table, Locale base, List<Path> baseFiles, List<Finding> findings)
      throws InvalidInputException {
    for (Path folder : invalidLocaleFolders) {
      if (!findTableFiles(table, List.of(folder)).isEmpty()) {
        findings.add(
            LocaleFolderProblems.INVALID_LOCALE.at(Position.of(folder), Folders.stemOf(folder)));
      }
    }
    Map<Locale, List<Path>> translations = new LinkedHashMap<>();
    List<StringTable.MissingLocaleFile> missingFiles = new ArrayList<>();
    for (Map.Entry<Locale, List<Path>> localeFolders : byLocale.entrySet()) {
      List<Path> files = findTableFiles(table, localeFolders.getValue());
      List<Path> foldersWithTable = files.stream().map(Folders::parentOf).distinct().toList();
      if (foldersWithTable.size() > 1) {
        Position winner = Position.of(foldersWithTable.get(foldersWithTable.size() - 1));
        findings.add(
            LocaleFolderProblems.DUPLICATE_LOCALE.at(
                winner, foldersWithTable.get(0), localeFolders.getKey()));
      }
      if (localeFolders.getKey().equals(base)) {
        continue;
      }
      if (files.isEmpty()) {
        missingFiles.add(
            new StringTable.MissingLocaleFile(
                localeFolders.getKey(), expectedFile(localeFolders.getValue().get(0), table)));
      } else {
        translations.put(localeFolders.getKey(), files);
      }
    }
    // A file next to the .lproj folders that has no translation in any of them is not meant to be
    // localized, so it has no missing translations.
    boolean unlocalized =
        translations.isEmpty()
            && baseFiles.stream().allMatch(it -> Folders.parentOf(it).equals(rootFolder));
    String name = baseFiles.isEmpty() ? table : Folders.stemOf(baseFiles.get(0));
    return new LprojTable(
        name, rootFolder, base, baseFiles, translations, unlocalized ? List.of() : missingFiles);
  }

  private static Path expectedFile(Path folder, String table) {
    try {
      return folder.resolve(table + ".strings");
    } catch (InvalidPathException invalidFileName) {
      return folder;
    }
  }

  /**
   * Returns a table's {@code .strings} and {@code .stringsdict} files in {@code folders}. A later
   * file overrides an earlier one.
   */
  public List<Path> findTableFiles(String table, List<Path> folders) throws InvalidInputException {
    List<Path> files = new ArrayList<>();
    for (String extension : TABLE_EXTENSIONS) {
      for (Path folder : folders) {
        snapshot.findChild(folder, table + "." + extension).ifPresent(files::add);
      }
    }
    return files;
  }
}
