package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The files with texts in one {@code res} folder, or in its like in another {@link
 * ResourceDialect}.
 *
 * @param defaultFiles the files in {@code values}, with {@code strings.xml} first
 * @param declaredLocale the language of {@code values} according to {@code resources.properties}
 */
record ResourceFolder(
    Path path,
    AndroidModule module,
    List<Path> defaultFiles,
    Map<Locale, List<Path>> localizedFiles,
    List<Path> translatorNotesFiles,
    Optional<Locale> declaredLocale) {

  /** Orders folders as the Android build does: a later one overrides an earlier one. */
  static final Comparator<ResourceFolder> BY_PRIORITY =
      Comparator.<ResourceFolder, Boolean>comparing(it -> it.module().isApplication())
          .thenComparing(it -> SourceSets.priorityOf(it.path()));

  static ResourceFolder of(Path path, FileSnapshot snapshot) throws InvalidInputException {
    return snapshot.loadIfAbsent(List.of(ResourceFolder.class, path), () -> scan(path, snapshot));
  }

  /** Returns a folder that consists of one file, for a file that is in no {@code values} folder. */
  static ResourceFolder ofFile(Path file, FileSnapshot snapshot) {
    Path path = Folders.parentOf(Folders.parentOf(file));
    return new ResourceFolder(
        path,
        AndroidModule.of(path, snapshot),
        List.of(file),
        Map.of(),
        List.of(),
        Optional.empty());
  }

  /** Returns the folder, preceded by those of the source sets that it overlays. */
  static List<ResourceFolder> withFoldersBelow(Path path, FileSnapshot snapshot)
      throws InvalidInputException {
    List<ResourceFolder> folders = new ArrayList<>();
    for (Path below : SourceSets.findFoldersBelow(path, snapshot)) {
      folders.add(of(below, snapshot));
    }
    folders.add(of(path, snapshot));
    return folders;
  }

  private static ResourceFolder scan(Path path, FileSnapshot snapshot)
      throws InvalidInputException {
    ValuesFolders folders = ValuesFolders.of(path, snapshot);
    List<Path> defaultFiles = listFiles(folders.defaultFolders(), snapshot);
    defaultFiles.sort(
        Comparator.comparing(it -> !Folders.stemOf(it).equals(AndroidFormat.DEFAULT_TABLE_NAME)));
    Map<Locale, List<Path>> localizedFiles = new LinkedHashMap<>();
    for (Map.Entry<Locale, List<Path>> entry : folders.byLocale().entrySet()) {
      localizedFiles.put(entry.getKey(), listFiles(entry.getValue(), snapshot));
    }
    return new ResourceFolder(
        path,
        AndroidModule.of(path, snapshot),
        defaultFiles,
        localizedFiles,
        listFiles(folders.translatorNotesFolders(), snapshot),
        readDeclaredLocale(path.resolve("resources.properties"), snapshot));
  }

  private static List<Path> listFiles(List<Path> folders, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      ResourceDialect dialect = ResourceDialect.ofRoot(Folders.parentOf(folder));
      snapshot.list(folder).stream()
          .filter(it -> dialect.readsFile(it) && snapshot.isFile(it))
          .forEach(files::add);
    }
    return files;
  }

  private static Optional<Locale> readDeclaredLocale(Path file, FileSnapshot snapshot) {
    if (!snapshot.isFile(file)) {
      return Optional.empty();
    }
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(snapshot.readWithoutCaching(file).decode().content()));
    } catch (IOException | InvalidInputException | IllegalArgumentException forGradleToReport) {
      return Optional.empty();
    }
    return ValuesFolders.parseLocale(properties.getProperty("unqualifiedResLocale", ""));
  }

  ResourceDialect dialect() {
    return ResourceDialect.ofRoot(path);
  }

  /** Returns the files of {@code values} and of every locale. */
  Stream<Path> files() {
    return Stream.concat(
        defaultFiles.stream(), localizedFiles.values().stream().flatMap(List::stream));
  }

  /** Returns whether a file is directly inside one of this folder's {@code values} folders. */
  boolean contains(Path file) {
    return Folders.parentOf(Folders.parentOf(file)).equals(path.toAbsolutePath().normalize());
  }
}
