package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The Android resource files that a table is read from: whole {@code values} folders or one file in
 * them, and their translations.
 *
 * @param fileName the name of the one file whose keys belong to this table, if not all files' do
 * @param folders the folders that the build merges, of which a later one overrides an earlier one
 */
record AndroidStoredTable(String name, Optional<String> fileName, List<ResourceFolder> folders)
    implements TableSource {

  ResourceFolder topFolder() {
    return folders.get(folders.size() - 1);
  }

  /** Returns the files in {@code values} whose keys belong to this table, topmost folder first. */
  List<Path> ownFiles() {
    List<Path> files = new ArrayList<>();
    for (ResourceFolder folder : folders) {
      files.addAll(0, folder.defaultFiles().stream().filter(this::isOwnFile).toList());
    }
    return files;
  }

  private boolean isOwnFile(Path file) {
    return fileName.isEmpty()
        || Folders.foldName(fileName.get()).equals(Folders.foldName(Folders.nameOf(file)));
  }

  /** Returns all files in {@code values}, because a text can refer to a string in any of them. */
  List<Path> defaultFiles() {
    return inOverridingOrder(ResourceFolder::defaultFiles);
  }

  /** Returns all files of each locale, because a key can be translated in any of them. */
  Map<Locale, List<Path>> localizedFiles() {
    Map<Locale, List<Path>> byLocale = new TreeMap<>(Comparator.comparing(Locale::toLanguageTag));
    for (ResourceFolder folder : folders) {
      for (Locale locale : folder.localizedFiles().keySet()) {
        byLocale.computeIfAbsent(
            locale,
            unused -> inOverridingOrder(it -> it.localizedFiles().getOrDefault(locale, List.of())));
      }
    }
    return byLocale;
  }

  List<Path> translatorNotesFiles() {
    return inOverridingOrder(ResourceFolder::translatorNotesFiles);
  }

  /** The build merges folders of the same name, and the device then prefers the highest version. */
  private List<Path> inOverridingOrder(Function<ResourceFolder, List<Path>> filesOf) {
    return folders.stream()
        .flatMap(it -> filesOf.apply(it).stream())
        .sorted(Comparator.comparingInt(it -> ValuesFolders.versionOf(Folders.parentOf(it))))
        .toList();
  }

  /**
   * Returns whether the build has a rule that lets one file's definition replace that of an earlier
   * file in another folder.
   */
  boolean overridesByRule(Path earlier, Path later) {
    if (ValuesFolders.versionOf(Folders.parentOf(earlier))
        != ValuesFolders.versionOf(Folders.parentOf(later))) {
      return true;
    }
    ResourceFolder lower = folderOf(earlier);
    ResourceFolder upper = folderOf(later);
    return lower.module().equals(upper.module())
        ? !lower.path().equals(upper.path())
        : lower.module().isApplication() != upper.module().isApplication();
  }

  ResourceFolder folderOf(Path file) {
    return folders.stream().filter(it -> it.contains(file)).findFirst().orElse(topFolder());
  }

  /**
   * Merges the tables of an app's modules or source sets. Of two libraries the one that is named
   * first wins, as the first dependency does in the Android build.
   */
  @Override
  public Optional<TableSource> mergeWith(TableSource later) {
    if (!(later instanceof AndroidStoredTable other)) {
      return Optional.empty();
    }
    return Optional.of(
        new AndroidStoredTable(
            name,
            fileName.filter(it -> other.fileName.isPresent()),
            Stream.concat(
                    other.folders.stream().filter(it -> !folders.contains(it)), folders.stream())
                .sorted(ResourceFolder.BY_PRIORITY)
                .toList()));
  }

  @Override
  public List<Path> files() {
    return Stream.of(
            ownFiles().stream(),
            folders.stream().flatMap(ResourceFolder::files),
            translatorNotesFiles().stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  @Override
  public Outcome<StringTable> read(TableRequest request) {
    return new AndroidTableReader(this, request).read();
  }
}
