package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.SearchPath;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.KeyRemover;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Android's resource files, in {@code values} folders. */
public final class AndroidFormat implements Format {
  static final String USUAL_TABLE = "strings";

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public String example() {
    return "values/strings.xml";
  }

  @Override
  public StoredTable tableOf(Path file, TableRequest request, List<Finding> findings)
      throws Refusal {
    Snapshot snapshot = request.snapshot();
    String name = Folders.stemOf(file);
    if (Folders.isValues(Folders.parentOf(file))) {
      ValuesFolders folders = ValuesFolders.in(homeOf(file), snapshot);
      Optional<Path> own =
          folders.usual().isEmpty()
              ? Optional.empty()
              : snapshot.child(folders.usual().get(), Folders.nameOf(file));
      if (own.isPresent()) {
        return table(name, own, folders, snapshot);
      }
    }
    return new ResourceTable(name, List.of(file), List.of(file), Map.of(), List.of());
  }

  /** "strings.xml" names its table in the folder that holds {@code values}. */
  @Override
  public Optional<StoredTable> tableNamed(
      Path folder, String name, TableRequest request, List<Finding> findings) throws Refusal {
    Optional<Path> file = SearchPath.resolve(folder, ValuesFolders.USUAL + "/" + name);
    return file.isEmpty() ? Optional.empty() : Optional.of(tableOf(file.get(), request, findings));
  }

  /**
   * A {@code values} folder, or the folder that holds it: Android has one namespace for its files.
   */
  @Override
  public Optional<StoredTable> tableOfFolder(Path folder, TableRequest request) throws Refusal {
    Snapshot snapshot = request.snapshot();
    ValuesFolders folders =
        ValuesFolders.in(Folders.isValues(folder) ? Folders.parentOf(folder) : folder, snapshot);
    return holdsTexts(folders, snapshot)
        ? Optional.of(table(USUAL_TABLE, Optional.empty(), folders, snapshot))
        : Optional.empty();
  }

  private static StoredTable table(
      String name, Optional<Path> only, ValuesFolders folders, Snapshot snapshot) throws Refusal {
    List<Path> usual =
        new ArrayList<>(ValuesFolders.filesIn(folders.usual().stream().toList(), snapshot));
    usual.sort(Comparator.comparing(it -> !Folders.stemOf(it).equals(USUAL_TABLE)));
    Map<Locale, List<Path>> localized = new LinkedHashMap<>();
    for (Map.Entry<Locale, List<Path>> each : folders.byLocale().entrySet()) {
      localized.put(each.getKey(), ValuesFolders.filesIn(each.getValue(), snapshot));
    }
    return new ResourceTable(
        name,
        only.map(List::of).orElse(usual),
        usual,
        localized,
        ValuesFolders.filesIn(folders.notes(), snapshot));
  }

  private static boolean holdsTexts(ValuesFolders folders, Snapshot snapshot) throws Refusal {
    return ValuesFolders.filesIn(folders.usual().stream().toList(), snapshot).stream()
        .anyMatch(it -> ResourceFile.read(it, Optional.empty(), snapshot).isAndroids());
  }

  @Override
  public List<Path> filesIn(Path folder, TableRequest request) {
    return List.of();
  }

  @Override
  public Optional<Path> leadOf(Path file, Snapshot snapshot) throws Refusal {
    if (!Folders.isValues(Folders.parentOf(file))) {
      return Optional.empty();
    }
    ValuesFolders folders = ValuesFolders.in(homeOf(file), snapshot);
    return snapshot.once(
        List.of(AndroidFormat.class, homeOf(file)),
        () -> holdsTexts(folders, snapshot) ? folders.usual() : Optional.<Path>empty());
  }

  @Override
  public boolean servesSwift() {
    return false;
  }

  @Override
  public Path homeOf(Path file) {
    Path folder = Folders.parentOf(file);
    return Folders.isValues(folder) ? Folders.parentOf(folder) : folder;
  }

  @Override
  public List<String> spellings(String input, Locale base) {
    int name = input.lastIndexOf('/') + 1;
    return input.endsWith(".xml")
        ? List.of(input.substring(0, name) + ValuesFolders.USUAL + "/" + input.substring(name))
        : List.of();
  }

  @Override
  public Optional<KeyRemover> remover(String extension) {
    return Optional.of(new ResourceRemover());
  }

  @Override
  public List<Target> targets() {
    return List.of(new AndroidTarget());
  }
}
