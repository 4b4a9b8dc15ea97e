package dev.l10ngen.core.format.android;

import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.format.KeyRemover;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.ShippedLocales;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.KeyExemptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The localization format of Android's string resources, such as {@code res/values/strings.xml} and
 * its translation {@code res/values-de/strings.xml}, in every {@link ResourceDialect}.
 */
public final class AndroidFormat implements LocalizationFormat {
  static final String DEFAULT_TABLE_NAME = "strings";

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public String describeEntry(StringTable table, String key, String text) {
    return "this line: <string name=\"" + key + "\">" + text + "</string>";
  }

  @Override
  public String exampleInput() {
    return "values/strings.xml";
  }

  @Override
  public Outcome<TableSource> tableOf(Path file, TableRequest request)
      throws InvalidInputException {
    FileSnapshot snapshot = request.snapshot();
    String name = Folders.stemOf(file);
    Optional<String> fileName = Optional.of(Folders.nameOf(file));
    if (ResourceDialect.isTextFolder(Folders.parentOf(file))) {
      AndroidStoredTable table =
          new AndroidStoredTable(
              name, fileName, ResourceFolder.withFoldersBelow(localizationRootOf(file), snapshot));
      if (!table.ownFiles().isEmpty()) {
        return Outcome.of(table);
      }
    }
    return Outcome.of(
        new AndroidStoredTable(name, fileName, List.of(ResourceFolder.ofFile(file, snapshot))));
  }

  /**
   * Returns the table of {@code values/name} below {@code folder}, so that "strings.xml" finds its
   * table in a {@code res} folder.
   */
  @Override
  public Outcome<Optional<TableSource>> tableNamed(Path folder, String name, TableRequest request)
      throws InvalidInputException {
    Optional<Path> file =
        SearchPath.resolve(folder, ResourceDialect.ofRoot(folder).defaultFolderName() + "/" + name);
    return file.isEmpty()
        ? Outcome.of(Optional.empty())
        : tableOf(file.get(), request).map(Optional::of);
  }

  /**
   * Returns one table for all the files of a {@code values} folder, because Android has one
   * namespace for them. {@code folder} is a {@code values} folder, its parent, or a project whose
   * modules are then merged.
   */
  @Override
  public Optional<TableSource> tableOfFolder(Path folder, TableRequest request)
      throws InvalidInputException {
    FileSnapshot snapshot = request.snapshot();
    Optional<TableSource> table =
        tableOfRoot(
            ResourceDialect.isTextFolder(folder) ? Folders.parentOf(folder) : folder, snapshot);
    if (table.isPresent() || request.scope() == ReadScope.CHECK_ONLY) {
      return table;
    }
    for (Path root : findRootsOfModules(folder, snapshot)) {
      Optional<TableSource> next = tableOfRoot(root, snapshot);
      if (next.isPresent()) {
        table = table.isEmpty() ? next : table.get().mergeWith(next.get());
      }
    }
    return table;
  }

  /** Returns the resource folders below a project that every variant of their module contains. */
  private List<Path> findRootsOfModules(Path project, FileSnapshot snapshot) {
    return ProjectFileFinder.findFiles(List.of(project), snapshot).value().stream()
        .filter(
            it ->
                Folders.extensionOf(it).equals("xml")
                    && ResourceDialect.isTextFolder(Folders.parentOf(it)))
        .map(this::localizationRootOf)
        .distinct()
        .filter(
            it -> SourceSets.isInMain(Folders.nameOf(it).equals("MR") ? Folders.parentOf(it) : it))
        .toList();
  }

  private static Optional<TableSource> tableOfRoot(Path root, FileSnapshot snapshot)
      throws InvalidInputException {
    return findFileWithTexts(root, snapshot).isEmpty()
        ? Optional.empty()
        : Optional.of(
            new AndroidStoredTable(
                DEFAULT_TABLE_NAME,
                Optional.empty(),
                ResourceFolder.withFoldersBelow(root, snapshot)));
  }

  /**
   * Returns a file that makes a folder a table. It is in {@code values}, unless the folder is a
   * flavor that only translates the texts of {@code main}.
   */
  private static Optional<Path> findFileWithTexts(Path root, FileSnapshot snapshot)
      throws InvalidInputException {
    List<ResourceFolder> folders = ResourceFolder.withFoldersBelow(root, snapshot);
    ResourceFolder top = folders.get(folders.size() - 1);
    boolean hasDefaultFiles = folders.stream().anyMatch(it -> !it.defaultFiles().isEmpty());
    return (folders.size() > 1 && hasDefaultFiles ? top.files() : top.defaultFiles().stream())
        .filter(
            it -> AndroidResourceFile.read(it, Optional.empty(), snapshot).isAndroidResourceFile())
        .findFirst();
  }

  @Override
  public List<Path> listTableFiles(Path folder, TableRequest request) {
    return List.of();
  }

  @Override
  public Optional<Path> primaryFileOf(Path file, FileSnapshot snapshot)
      throws InvalidInputException {
    if (!ResourceDialect.isTextFolder(Folders.parentOf(file))) {
      return Optional.empty();
    }
    Path root = localizationRootOf(file);
    return snapshot.loadIfAbsent(
        List.of(AndroidFormat.class, root),
        () -> findFileWithTexts(root, snapshot).map(Folders::parentOf));
  }

  @Override
  public boolean belongsToVariant(Path primaryFile) {
    return ResourceDialect.isTextFolder(primaryFile)
        && SourceSets.priorityOf(Folders.parentOf(primaryFile)) != SourceSets.Priority.MAIN;
  }

  @Override
  public List<Path> unreadFilesOf(StringTable table, FileSnapshot snapshot)
      throws InvalidInputException {
    Set<Path> tableFiles = new HashSet<>();
    table.baseAndTranslations().forEach(it -> tableFiles.addAll(it.files()));
    List<Path> files = new ArrayList<>();
    for (Path root :
        tableFiles.stream().map(this::localizationRootOf).distinct().sorted().toList()) {
      for (Path folder : snapshot.list(root)) {
        if (Folders.isAndroidValuesFolder(folder) && snapshot.isFolder(folder)) {
          snapshot.list(folder).stream()
              .filter(it -> Folders.extensionOf(it).equals("xml") && !tableFiles.contains(it))
              .filter(
                  it ->
                      AndroidResourceFile.read(it, Optional.empty(), snapshot).resources().stream()
                          .anyMatch(resource -> table.base().hasKey(resource.name())))
              .forEach(files::add);
        }
      }
    }
    return files;
  }

  @Override
  public boolean isReadByApplePlatforms() {
    return false;
  }

  @Override
  public Path localizationRootOf(Path file) {
    Path folder = Folders.parentOf(file);
    return ResourceDialect.isTextFolder(folder) ? Folders.parentOf(folder) : folder;
  }

  @Override
  public List<String> candidatePaths(String input, Locale base) {
    int nameStart = input.lastIndexOf('/') + 1;
    return input.endsWith(".xml")
        ? List.of(
            input.substring(0, nameStart)
                + ValuesFolders.DEFAULT_FOLDER_NAME
                + "/"
                + input.substring(nameStart))
        : List.of();
  }

  @Override
  public Map<Rule, TableCheck> checks() {
    return Map.of(Rule.UNKNOWN_LOCALE, new LegacyFolderCheck());
  }

  @Override
  public ShippedLocales shippedLocales(StringTable table, FileSnapshot snapshot)
      throws InvalidInputException {
    return AndroidLocales.of(localizationRootOf(table.base().files().get(0)), snapshot);
  }

  @Override
  public KeyExemptions exemptions(StringTable table, Workspace workspace) {
    return AndroidExemptions.of(table, workspace);
  }

  @Override
  public Optional<CallRecognizer> callRecognizer() {
    return Optional.of(AndroidCalls.INSTANCE);
  }

  @Override
  public Optional<RawEntryReader> rawEntryReader() {
    return Optional.of(new AndroidRawEntryReader());
  }

  @Override
  public Optional<KeyRemover> keyRemover(String extension) {
    return Optional.of(new AndroidKeyRemover());
  }

  @Override
  public Optional<OverrideReader> overrideReader() {
    return Optional.of(new AndroidOverrideReader());
  }

  @Override
  public List<ConversionTarget> conversionTargets() {
    return List.of(
        new AndroidTarget(/* isForCompose= */ false), new AndroidTarget(/* isForCompose= */ true));
  }
}
