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

/** The {@code .lproj} folders that stand side by side in one folder. */
final class LprojFolders {
  static final String EXTENSION = "lproj";
  // In the order in which they win.
  private static final List<String> TABLE_EXTENSIONS = List.of("strings", "stringsdict");

  private final Map<Locale, List<Path>> byLocale =
      new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
  private final List<Path> baseLprojFolders = new ArrayList<>();
  private final List<Path> invalidLocaleFolders = new ArrayList<>();

  private final Path rootFolder;
  private final FileSnapshot snapshot;

  static LprojFolders ofChildren(Path home, FileSnapshot snapshot) throws InvalidInputException {
    return snapshot.loadIfAbsent(
        List.of(LprojFolders.class, home), () -> new LprojFolders(home, snapshot));
  }

  /** Those beside a folder, if it is one of them; or else those in it. */
  static LprojFolders ofSiblingsOrChildren(Path folder, FileSnapshot snapshot)
      throws InvalidInputException {
    return ofChildren(isLocaleFolder(folder) ? Folders.parentOf(folder) : folder, snapshot);
  }

  private LprojFolders(Path home, FileSnapshot snapshot) throws InvalidInputException {
    this.rootFolder = home;
    this.snapshot = snapshot;
    for (Path folder : snapshot.list(home)) {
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

  private static boolean isBase(Path folder) {
    return Folders.stemOf(folder).equalsIgnoreCase("Base");
  }

  /** {@code Base.lproj}, then the base locale's own folder. */
  List<Path> baseFolders(Locale base) {
    List<Path> folders = new ArrayList<>(baseLprojFolders);
    folders.addAll(byLocale.getOrDefault(base, List.of()));
    return folders;
  }

  /** The table of this name, if any locale has it. */
  Optional<TableSource> findTable(
      String table, Locale base, TableRequest request, List<Finding> findings)
      throws InvalidInputException {
    Locale chosen = request.baseLocale().isPresent() ? base : chooseBaseLocale(table, base);
    List<Path> baseFiles = findTableFiles(table, baseFolders(chosen));
    LprojTable files = findTable(table, chosen, baseFiles, findings);
    return baseFiles.isEmpty() && files.translationFiles().isEmpty()
        ? Optional.empty()
        : Optional.of(files);
  }

  /**
   * The base locale, or else the only variety of its language that has the table, or else en-US.
   */
  private Locale chooseBaseLocale(String table, Locale base) throws InvalidInputException {
    if (!findTableFiles(table, baseFolders(base)).isEmpty()) {
      return base;
    }
    List<Locale> varieties = new ArrayList<>();
    for (Locale variety : localesWithSameLanguage(base)) {
      if (!findTableFiles(table, byLocale.getOrDefault(variety, List.of())).isEmpty()) {
        varieties.add(variety);
      }
    }
    return varieties.size() == 1
        ? varieties.get(0)
        : varieties.contains(Locale.US) ? Locale.US : base;
  }

  /** The locales here that share the language of this one. */
  List<Locale> localesWithSameLanguage(Locale locale) {
    return byLocale.keySet().stream()
        .filter(it -> it.getLanguage().equals(locale.getLanguage()))
        .toList();
  }

  /** Whether a file of this name and one of these extensions is here, or in a base folder. */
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

  /** A table with these base files, and its files in each other locale. */
  LprojTable findTable(String table, Locale base, List<Path> baseFiles, List<Finding> findings)
      throws InvalidInputException {
    for (Path folder : invalidLocaleFolders) {
      if (!findTableFiles(table, List.of(folder)).isEmpty()) {
        findings.add(
            LocaleFolderProblems.INVALID_LOCALE.at(Position.of(folder), Folders.stemOf(folder)));
      }
    }
    Map<Locale, List<Path>> translations = new LinkedHashMap<>();
    List<StringTable.MissingLocaleFile> absent = new ArrayList<>();
    for (Map.Entry<Locale, List<Path>> each : byLocale.entrySet()) {
      List<Path> files = findTableFiles(table, each.getValue());
      List<Path> homes = files.stream().map(Folders::parentOf).distinct().toList();
      if (homes.size() > 1) {
        Position winner = Position.of(homes.get(homes.size() - 1));
        findings.add(LocaleFolderProblems.DUPLICATE_LOCALE.at(winner, homes.get(0), each.getKey()));
      }
      if (each.getKey().equals(base)) {
        continue;
      }
      if (files.isEmpty()) {
        absent.add(
            new StringTable.MissingLocaleFile(
                each.getKey(), expectedFile(each.getValue().get(0), table)));
      } else {
        translations.put(each.getKey(), files);
      }
    }
    // A file beside the folders, with no translation in any, was never meant to be localized.
    boolean loose =
        translations.isEmpty()
            && baseFiles.stream().allMatch(it -> Folders.parentOf(it).equals(rootFolder));
    String name = baseFiles.isEmpty() ? table : Folders.stemOf(baseFiles.get(0));
    return new LprojTable(
        name, rootFolder, base, baseFiles, translations, loose ? List.of() : absent);
  }

  private static Path expectedFile(Path folder, String table) {
    try {
      return folder.resolve(table + ".strings");
    } catch (InvalidPathException unspellable) {
      return folder;
    }
  }

  /** The {@code .strings} and {@code .stringsdict} files of a table, the winner last. */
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
