package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.apple.read.LocaleRole;
import dev.l10ngen.core.format.apple.read.StringsDictReader;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the files of an {@link LprojTable} and merges those of each locale as Foundation does: a
 * {@code .stringsdict} entry overrides the {@code .strings} entry with the same key.
 */
final class TableMerger {

  private final TableRequest request;
  private final List<Finding> findings = new ArrayList<>();

  private TableMerger(TableRequest request) {
    this.request = request;
  }

  static Outcome<StringTable> read(LprojTable table, TableRequest request) {
    TableMerger merger = new TableMerger(request);
    return new Outcome<>(merger.merge(table), merger.findings);
  }

  private StringTable merge(LprojTable table) {
    boolean readByCode = isReadByCode(table);
    Map<Path, Map<String, TableEntry>> baseFiles =
        readFiles(table.baseFiles(), new LocaleRole(table.baseLocale(), true));
    List<Path> stringsFiles =
        table.baseFiles().stream().filter(path -> !isStringsDict(path)).toList();
    boolean baseHasNoKeys =
        table.baseFiles().isEmpty()
            || (!stringsFiles.isEmpty()
                && stringsFiles.stream().map(baseFiles::get).allMatch(TableMerger::hasNoKeys)
                && findings.stream().noneMatch(Finding::isError));
    List<Translation> translations = new ArrayList<>();
    if (request.scope() != ReadScope.NAMED_FILES || baseHasNoKeys) {
      table
          .translationFiles()
          .forEach(
              (locale, paths) ->
                  translations.add(
                      new Translation(
                          locale,
                          paths,
                          mergeLayers(readFiles(paths, new LocaleRole(locale, false)).values()))));
    }
    List<Map<String, TableEntry>> layers = new ArrayList<>(baseFiles.values());
    if (baseHasNoKeys) {
      layers.add(
          0,
          BaseFromKeysBuilder.build(table, translations, readByCode, request.scope())
              .collectFindingsInto(findings));
    }
    List<Path> sources =
        table.baseFiles().isEmpty() ? List.of(table.rootFolder()) : table.baseFiles();
    Translation base = new Translation(table.baseLocale(), sources, mergeLayers(layers));
    boolean baseOnly = request.scope() == ReadScope.NAMED_FILES;
    return new StringTable(
        table.name(),
        StringTable.Layout.FOLDER_PER_LOCALE,
        readByCode,
        base,
        baseOnly ? List.of() : List.copyOf(translations),
        baseOnly ? List.of() : table.missingTranslations());
  }

  private boolean isReadByCode(LprojTable table) {
    try {
      return AppleTableClassifier.isReadByCode(
          table.name(), table.rootFolder(), request.snapshot());
    } catch (InvalidInputException e) {
      findings.add(e.finding());
      return true;
    }
  }

  private Map<Path, Map<String, TableEntry>> readFiles(List<Path> paths, LocaleRole role) {
    Map<Path, Map<String, TableEntry>> files = new LinkedHashMap<>();
    paths.forEach(path -> files.put(path, Map.of()));
    Set<String> overriddenKeys = new HashSet<>();
    // The .stringsdict files are read first, so that the texts they override need not be parsed.
    for (Path path :
        paths.stream().sorted(Comparator.comparing(it -> !isStringsDict(it))).toList()) {
      try {
        Outcome<Map<String, TableEntry>> read = readFile(path, role, Set.copyOf(overriddenKeys));
        files.put(path, read.collectFindingsInto(findings));
        overriddenKeys.addAll(isStringsDict(path) ? read.value().keySet() : Set.of());
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return files;
  }

  private Outcome<Map<String, TableEntry>> readFile(
      Path path, LocaleRole role, Set<String> overriddenKeys) throws InvalidInputException {
    List<?> cacheKey =
        List.of(
            TableMerger.class,
            path,
            role.locale(),
            role.isBase(),
            request.encoding(),
            overriddenKeys);
    return request
        .snapshot()
        .loadIfAbsent(
            cacheKey,
            () -> {
              InputFile file = InputFile.read(path, request.encoding());
              return isStringsDict(path)
                  ? StringsDictReader.read(file, role)
                  : StringsReader.read(file, role, overriddenKeys);
            });
  }

  /** Returns whether a file has no entries, apart from a dummy {@code "" = "";}. */
  private static boolean hasNoKeys(Map<String, TableEntry> file) {
    return file.keySet().stream().allMatch(String::isEmpty);
  }

  static boolean isStringsDict(Path path) {
    return Folders.extensionOf(path).equals("stringsdict");
  }

  /**
   * Merges maps of entries, of which later ones override earlier ones. An overriding entry without
   * a comment keeps the earlier comment, because {@code .stringsdict} entries have none.
   */
  static Map<String, TableEntry> mergeLayers(Collection<Map<String, TableEntry>> layers) {
    if (layers.size() == 1) {
      return layers.iterator().next();
    }
    Map<String, TableEntry> merged = new LinkedHashMap<>();
    for (Map<String, TableEntry> layer : layers) {
      layer.forEach((key, entry) -> merged.merge(key, entry, TableMerger::overrideEntry));
    }
    return Collections.unmodifiableMap(merged);
  }

  private static TableEntry overrideEntry(TableEntry earlier, TableEntry later) {
    return later.comments().equals(Comments.NONE) ? later.with(earlier.comments()) : later;
  }
}
