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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The localization format of Android's string resources, such as {@code res/values/strings.xml} and
 * its translation {@code res/values-de/strings.xml}.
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
    if (Folders.isAndroidValuesFolder(Folders.parentOf(file))) {
      ValuesFolders folders = ValuesFolders.of(localizationRootOf(file), snapshot);
      Optional<Path> defaultFile =
          folders.defaultFolder().isEmpty()
              ? Optional.empty()
              : snapshot.findChild(folders.defaultFolder().get(), Folders.nameOf(file));
      if (defaultFile.isPresent()) {
        return Outcome.of(createTable(name, defaultFile, folders, snapshot));
      }
    }
    return Outcome.of(
        new AndroidStoredTable(name, List.of(file), List.of(file), Map.of(), List.of()));
  }

  /**
   * Returns the table of {@code values/name} below {@code folder}, so that "strings.xml" finds its
   * table in a {@code res} folder.
   */
  @Override
  public Outcome<Optional<TableSource>> tableNamed(Path folder, String name, TableRequest request)
      throws InvalidInputException {
    Optional<Path> file =
        SearchPath.resolve(folder, ValuesFolders.DEFAULT_FOLDER_NAME + "/" + name);
    return file.isEmpty()
        ? Outcome.of(Optional.empty())
        : tableOf(file.get(), request).map(Optional::of);
  }

  /**
   * Returns one table for all the files of a {@code values} folder, because Android has one
   * namespace for them. {@code folder} is a {@code values} folder or its parent.
   */
  @Override
  public Optional<TableSource> tableOfFolder(Path folder, TableRequest request)
      throws InvalidInputException {
    FileSnapshot snapshot = request.snapshot();
    ValuesFolders folders =
        ValuesFolders.of(
            Folders.isAndroidValuesFolder(folder) ? Folders.parentOf(folder) : folder, snapshot);
    return hasStringResources(folders, snapshot)
        ? Optional.of(createTable(DEFAULT_TABLE_NAME, Optional.empty(), folders, snapshot))
        : Optional.empty();
  }

  private static TableSource createTable(
      String name, Optional<Path> singleFile, ValuesFolders folders, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> defaultFiles =
        new ArrayList<>(
            ValuesFolders.listXmlFiles(folders.defaultFolder().stream().toList(), snapshot));
    defaultFiles.sort(Comparator.comparing(it -> !Folders.stemOf(it).equals(DEFAULT_TABLE_NAME)));
    Map<Locale, List<Path>> localizedFiles = new LinkedHashMap<>();
    for (Map.Entry<Locale, List<Path>> entry : folders.byLocale().entrySet()) {
      localizedFiles.put(entry.getKey(), ValuesFolders.listXmlFiles(entry.getValue(), snapshot));
    }
    return new AndroidStoredTable(
        name,
        singleFile.map(List::of).orElse(defaultFiles),
        defaultFiles,
        localizedFiles,
        ValuesFolders.listXmlFiles(folders.translatorNotesFolders(), snapshot));
  }

  private static boolean hasStringResources(ValuesFolders folders, FileSnapshot snapshot)
      throws InvalidInputException {
    return ValuesFolders.listXmlFiles(folders.defaultFolder().stream().toList(), snapshot).stream()
        .anyMatch(
            it -> AndroidResourceFile.read(it, Optional.empty(), snapshot).isAndroidResourceFile());
  }

  @Override
  public List<Path> listTableFiles(Path folder, TableRequest request) {
    return List.of();
  }

  @Override
  public Optional<Path> primaryFileOf(Path file, FileSnapshot snapshot)
      throws InvalidInputException {
    if (!Folders.isAndroidValuesFolder(Folders.parentOf(file))) {
      return Optional.empty();
    }
    ValuesFolders folders = ValuesFolders.of(localizationRootOf(file), snapshot);
    return snapshot.loadIfAbsent(
        List.of(AndroidFormat.class, localizationRootOf(file)),
        () ->
            hasStringResources(folders, snapshot)
                ? folders.defaultFolder()
                : Optional.<Path>empty());
  }

  @Override
  public boolean isReadByApplePlatforms() {
    return false;
  }

  @Override
  public Path localizationRootOf(Path file) {
    Path folder = Folders.parentOf(file);
    return Folders.isAndroidValuesFolder(folder) ? Folders.parentOf(folder) : folder;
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
    return List.of(new AndroidTarget());
  }
}
