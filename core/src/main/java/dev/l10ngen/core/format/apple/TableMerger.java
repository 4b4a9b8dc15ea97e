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

/** Reads a table's files, and lays them over one another as Foundation does. */
final class TableMerger {

  private final TableRequest request;
  private final List<Finding> findings = new ArrayList<>();

  private TableMerger(TableRequest request) {
    this.request = request;
  }

  static Outcome<StringTable> read(LprojTable files, TableRequest request) {
    TableMerger merger = new TableMerger(request);
    return new Outcome<>(merger.merge(files), merger.findings);
  }

  private StringTable merge(LprojTable files) {
    boolean forCode = isReadByCode(files);
    Map<Path, Map<String, TableEntry>> baseFiles =
        readFiles(files.baseFiles(), new LocaleRole(files.baseLocale(), true));
    List<Path> plain = files.baseFiles().stream().filter(path -> !isStringsDict(path)).toList();
    boolean lacksKeys =
        files.baseFiles().isEmpty()
            || (!plain.isEmpty()
                && plain.stream().map(baseFiles::get).allMatch(TableMerger::hasNoKeys)
                && findings.stream().noneMatch(Finding::isError));
    List<Translation> translations = new ArrayList<>();
    if (request.scope() != ReadScope.NAMED_FILES || lacksKeys) {
      files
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
    if (lacksKeys) {
      layers.add(
          0,
          BaseFromKeysBuilder.build(files, translations, forCode, request.scope())
              .collectFindingsInto(findings));
    }
    List<Path> sources =
        files.baseFiles().isEmpty() ? List.of(files.rootFolder()) : files.baseFiles();
    Translation base = new Translation(files.baseLocale(), sources, mergeLayers(layers));
    boolean alone = request.scope() == ReadScope.NAMED_FILES;
    return new StringTable(
        files.name(),
        StringTable.Layout.FOLDER_PER_LOCALE,
        forCode,
        base,
        alone ? List.of() : List.copyOf(translations),
        alone ? List.of() : files.missingTranslations());
  }

  private boolean isReadByCode(LprojTable files) {
    try {
      return AppleTableClassifier.isReadByCode(
          files.name(), files.rootFolder(), request.snapshot());
    } catch (InvalidInputException e) {
      findings.add(e.finding());
      return true;
    }
  }

  private Map<Path, Map<String, TableEntry>> readFiles(List<Path> paths, LocaleRole side) {
    Map<Path, Map<String, TableEntry>> files = new LinkedHashMap<>();
    paths.forEach(path -> files.put(path, Map.of()));
    Set<String> overridden = new HashSet<>();
    for (Path path :
        paths.stream().sorted(Comparator.comparing(it -> !isStringsDict(it))).toList()) {
      try {
        Outcome<Map<String, TableEntry>> read = readFile(path, side, Set.copyOf(overridden));
        files.put(path, read.collectFindingsInto(findings));
        overridden.addAll(isStringsDict(path) ? read.value().keySet() : Set.of());
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return files;
  }

  private Outcome<Map<String, TableEntry>> readFile(
      Path path, LocaleRole side, Set<String> overridden) throws InvalidInputException {
    List<?> key =
        List.of(
            TableMerger.class, path, side.locale(), side.isBase(), request.encoding(), overridden);
    return request
        .snapshot()
        .loadIfAbsent(
            key,
            () -> {
              InputFile file = InputFile.read(path, request.encoding());
              return isStringsDict(path)
                  ? StringsDictReader.read(file, side)
                  : StringsReader.read(file, side, overridden);
            });
  }

  /** An empty file may still hold {@code "" = "";}. */
  private static boolean hasNoKeys(Map<String, TableEntry> file) {
    return file.keySet().stream().allMatch(String::isEmpty);
  }

  private static boolean isStringsDict(Path path) {
    return Folders.extensionOf(path).equals("stringsdict");
  }

  /** Later layers win, but keep a comment from below: a {@code .stringsdict} has none. */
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

  private static TableEntry overrideEntry(TableEntry below, TableEntry above) {
    return above.comments().equals(Comments.NONE) ? above.with(below.comments()) : above;
  }
}
