package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.locale.LocaleNames;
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
final class LocaleFolders {
  static final String EXTENSION = "lproj";
  // In the order in which they win.
  private static final List<String> TABLE_EXTENSIONS = List.of("strings", "stringsdict");

  private final Map<Locale, List<Path>> byLocale =
      new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
  private final List<Path> beneathBase = new ArrayList<>();
  private final List<Path> nameless = new ArrayList<>();

  private final Path home;
  private final Snapshot snapshot;

  static LocaleFolders in(Path home, Snapshot snapshot) throws Refusal {
    return snapshot.once(
        List.of(LocaleFolders.class, home), () -> new LocaleFolders(home, snapshot));
  }

  /** Those beside a folder, if it is one of them; or else those in it. */
  static LocaleFolders around(Path folder, Snapshot snapshot) throws Refusal {
    return in(isLocaleFolder(folder) ? Folders.parentOf(folder) : folder, snapshot);
  }

  private LocaleFolders(Path home, Snapshot snapshot) throws Refusal {
    this.home = home;
    this.snapshot = snapshot;
    for (Path folder : snapshot.list(home)) {
      if (!isLocaleFolder(folder)) {
        continue;
      }
      Optional<Locale> locale = localeOf(folder);
      if (locale.isPresent()) {
        byLocale.computeIfAbsent(locale.get(), unused -> new ArrayList<>()).add(folder);
      } else {
        (isBase(folder) ? beneathBase : nameless).add(folder);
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
    List<Path> folders = new ArrayList<>(beneathBase);
    folders.addAll(byLocale.getOrDefault(base, List.of()));
    return folders;
  }

  /** The table of this name, if any locale has it. */
  Optional<StoredTable> table(
      String table, Locale base, TableRequest request, List<Finding> findings) throws Refusal {
    Locale chosen = request.baseLocale().isPresent() ? base : standIn(table, base);
    List<Path> baseFiles = filesOf(table, baseFolders(chosen));
    FolderTable files = table(table, chosen, baseFiles, findings);
    return baseFiles.isEmpty() && files.translations().isEmpty()
        ? Optional.empty()
        : Optional.of(files);
  }

  /**
   * The base locale, or else the only variety of its language that has the table, or else en-US.
   */
  private Locale standIn(String table, Locale base) throws Refusal {
    if (!filesOf(table, baseFolders(base)).isEmpty()) {
      return base;
    }
    List<Locale> varieties = new ArrayList<>();
    for (Locale variety : varieties(base)) {
      if (!filesOf(table, byLocale.getOrDefault(variety, List.of())).isEmpty()) {
        varieties.add(variety);
      }
    }
    return varieties.size() == 1
        ? varieties.get(0)
        : varieties.contains(Locale.US) ? Locale.US : base;
  }

  /** The locales here that share the language of this one. */
  List<Locale> varieties(Locale locale) {
    return byLocale.keySet().stream()
        .filter(it -> it.getLanguage().equals(locale.getLanguage()))
        .toList();
  }

  /** Whether a file of this name and one of these extensions is here, or in a base folder. */
  boolean holds(String name, Set<String> extensions) throws Refusal {
    List<Path> folders = new ArrayList<>(baseFolders(Locale.ENGLISH));
    folders.add(home);
    for (Path folder : folders) {
      for (String extension : extensions) {
        if (snapshot.child(folder, name + "." + extension).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  /** A table with these base files, and its files in each other locale. */
  FolderTable table(String table, Locale base, List<Path> baseFiles, List<Finding> findings)
      throws Refusal {
    for (Path folder : nameless) {
      if (!filesOf(table, List.of(folder)).isEmpty()) {
        findings.add(FindProblems.UNUSABLE_LOCALE.at(Position.of(folder), Folders.stemOf(folder)));
      }
    }
    Map<Locale, List<Path>> translations = new LinkedHashMap<>();
    List<Table.Absent> absent = new ArrayList<>();
    for (Map.Entry<Locale, List<Path>> each : byLocale.entrySet()) {
      List<Path> files = filesOf(table, each.getValue());
      List<Path> homes = files.stream().map(Folders::parentOf).distinct().toList();
      if (homes.size() > 1) {
        Position winner = Position.of(homes.get(homes.size() - 1));
        findings.add(FindProblems.SAME_LOCALE.at(winner, homes.get(0), each.getKey()));
      }
      if (each.getKey().equals(base)) {
        continue;
      }
      if (files.isEmpty()) {
        absent.add(new Table.Absent(each.getKey(), expectedIn(each.getValue().get(0), table)));
      } else {
        translations.put(each.getKey(), files);
      }
    }
    // A file beside the folders, with no translation in any, was never meant to be localized.
    boolean loose =
        translations.isEmpty()
            && baseFiles.stream().allMatch(it -> Folders.parentOf(it).equals(home));
    String name = baseFiles.isEmpty() ? table : Folders.stemOf(baseFiles.get(0));
    return new FolderTable(name, home, base, baseFiles, translations, loose ? List.of() : absent);
  }

  private static Path expectedIn(Path folder, String table) {
    try {
      return folder.resolve(table + ".strings");
    } catch (InvalidPathException unspellable) {
      return folder;
    }
  }

  /** The {@code .strings} and {@code .stringsdict} files of a table, the winner last. */
  public List<Path> filesOf(String table, List<Path> folders) throws Refusal {
    List<Path> files = new ArrayList<>();
    for (String extension : TABLE_EXTENSIONS) {
      for (Path folder : folders) {
        snapshot.child(folder, table + "." + extension).ifPresent(files::add);
      }
    }
    return files;
  }
}
