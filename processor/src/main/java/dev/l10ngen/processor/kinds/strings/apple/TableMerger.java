package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.apple.read.Side;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsDictReader;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsReader;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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

  static Outcome<Table> read(FolderTable files, TableRequest request) {
    TableMerger merger = new TableMerger(request);
    return new Outcome<>(merger.merged(files), merger.findings);
  }

  private Table merged(FolderTable files) {
    boolean forCode = isForCode(files);
    Map<Path, Map<String, Entry>> baseFiles =
        readAll(files.base(), new Side(files.baseLocale(), true));
    List<Path> plain = files.base().stream().filter(path -> !isStringsDict(path)).toList();
    boolean lacksKeys =
        files.base().isEmpty()
            || (!plain.isEmpty()
                && plain.stream().map(baseFiles::get).allMatch(TableMerger::saysNothing)
                && findings.stream().noneMatch(Finding::isError));
    List<Translation> translations = new ArrayList<>();
    if (request.scope() != Scope.NAMED_FILES || lacksKeys) {
      files
          .translations()
          .forEach(
              (locale, paths) ->
                  translations.add(
                      new Translation(
                          locale,
                          paths,
                          layered(readAll(paths, new Side(locale, false)).values()))));
    }
    List<Map<String, Entry>> layers = new ArrayList<>(baseFiles.values());
    if (lacksKeys) {
      layers.add(0, KeysAsText.of(files, translations, forCode, request.scope()).collect(findings));
    }
    List<Path> sources = files.base().isEmpty() ? List.of(files.home()) : files.base();
    Translation base = new Translation(files.baseLocale(), sources, layered(layers));
    boolean alone = request.scope() == Scope.NAMED_FILES;
    return new Table(
        files.name(),
        Table.Layout.FOLDER_FOR_EACH_LOCALE,
        forCode,
        base,
        alone ? List.of() : List.copyOf(translations),
        alone ? List.of() : files.absent());
  }

  private boolean isForCode(FolderTable files) {
    try {
      return Owners.isForCode(files.name(), files.home(), request.snapshot());
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
      return true;
    }
  }

  private Map<Path, Map<String, Entry>> readAll(List<Path> paths, Side side) {
    Map<Path, Map<String, Entry>> files = new LinkedHashMap<>();
    paths.forEach(path -> files.put(path, Map.of()));
    Set<String> overridden = new HashSet<>();
    for (Path path :
        paths.stream().sorted(Comparator.comparing(it -> !isStringsDict(it))).toList()) {
      try {
        Outcome<Map<String, Entry>> read = read(path, side, Set.copyOf(overridden));
        files.put(path, read.collect(findings));
        overridden.addAll(isStringsDict(path) ? read.value().keySet() : Set.of());
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return files;
  }

  private Outcome<Map<String, Entry>> read(Path path, Side side, Set<String> overridden)
      throws Refusal {
    List<?> key =
        List.of(
            TableMerger.class, path, side.locale(), side.isBase(), request.encoding(), overridden);
    return request
        .snapshot()
        .once(
            key,
            () -> {
              InputFile file = InputFile.read(path, request.encoding());
              return isStringsDict(path)
                  ? StringsDictReader.read(file, side)
                  : StringsReader.read(file, side, overridden);
            });
  }

  /** An empty file may still hold {@code "" = "";}. */
  private static boolean saysNothing(Map<String, Entry> file) {
    return file.keySet().stream().allMatch(String::isEmpty);
  }

  private static boolean isStringsDict(Path path) {
    return Folders.extensionOf(path).equals("stringsdict");
  }

  /** Later layers win, but keep a comment from below: a {@code .stringsdict} has none. */
  static Map<String, Entry> layered(Collection<Map<String, Entry>> layers) {
    if (layers.size() == 1) {
      return layers.iterator().next();
    }
    Map<String, Entry> merged = new LinkedHashMap<>();
    for (Map<String, Entry> layer : layers) {
      layer.forEach((key, entry) -> merged.merge(key, entry, TableMerger::over));
    }
    return Collections.unmodifiableMap(merged);
  }

  private static Entry over(Entry below, Entry above) {
    return above.comments().equals(Comments.NONE) ? above.with(below.comments()) : above;
  }
}
