package dev.l10ngen.core.override;

import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.TableSchema;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads a folder of overrides, as often as it changes. Only the changed files are read again, and a
 * file that is broken keeps the texts that it gave before. It is used by one thread at a time.
 */
public final class OverrideFolderReader {
  private static final int MAX_ATTEMPTS = 5;
  private static final Problem CHANGING =
      new Problem(
          Rule.SETUP,
          "the files of this folder changed each time that they were read",
          "Load it again when they have been written.");

  private final OverrideFileFinder finder;
  private final OverrideLocation location;
  private Map<List<Object>, ReadGroup> accepted = new LinkedHashMap<>();

  /**
   * What one group of files gave.
   *
   * @param contents the files' bytes when they were last accepted
   */
  private record ReadGroup(
      OverrideFileFinder.Group group,
      Map<Path, byte[]> contents,
      List<OverrideSet> sets,
      List<Finding> findings) {}

  public OverrideFolderReader(
      List<ClassSchema> classes, FormatRegistry formats, OverrideLocation location) {
    finder = new OverrideFileFinder(classes, formats);
    this.location = location;
  }

  /** Returns a value that is equal for as long as no file is changed, added or removed. */
  public Object version() {
    try {
      return versionOf(finder.find(location));
    } catch (InvalidInputException e) {
      return e.finding();
    }
  }

  private static Object versionOf(Outcome<List<OverrideFileFinder.Group>> groups) {
    return List.of(
        groups.value().stream().map(OverrideFileFinder.Group::version).toList(), groups.findings());
  }

  /** Returns one set for each class. Its texts all come from one state of the folder. */
  public Outcome<List<OverrideSet>> read() {
    try {
      for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        Outcome<List<OverrideFileFinder.Group>> groups = finder.find(location);
        Map<List<Object>, ReadGroup> read = new LinkedHashMap<>();
        groups.value().forEach(it -> read.put(it.identity(), readIfChanged(it)));
        if (versionOf(groups).equals(version())) {
          accepted = read;
          return collect(groups.findings());
        }
      }
      return collect(List.of(CHANGING.at(Position.of(location.path()))));
    } catch (InvalidInputException e) {
      return collect(List.of(e.finding()));
    }
  }

  private ReadGroup readIfChanged(OverrideFileFinder.Group group) {
    ReadGroup previous = accepted.get(group.identity());
    if (previous != null && previous.group().version().equals(group.version())) {
      return previous;
    }
    Map<Path, byte[]> previousContents = previous == null ? Map.of() : previous.contents();
    try {
      return read(group, previousContents);
    } catch (InvalidInputException e) {
      Finding broken =
          e.finding().withSeverity(Severity.ERROR).withConsequence("this file changes nothing.");
      return new ReadGroup(
          group, previousContents, previous == null ? List.of() : previous.sets(), List.of(broken));
    }
  }

  private static ReadGroup read(OverrideFileFinder.Group group, Map<Path, byte[]> previousContents)
      throws InvalidInputException {
    Map<Path, byte[]> contents = new HashMap<>();
    List<InputFile> files = new ArrayList<>();
    for (OverrideLocation.Entry entry : group.files()) {
      InputFile file = entry.loader().load().withLegacyEncoding(group.table().origin().encoding());
      TruncationCheck.check(
          file, previousContents.getOrDefault(entry.path(), new byte[0]), group.reader());
      contents.put(entry.path(), file.bytes());
      files.add(file);
    }
    Outcome<List<Translation>> read =
        group.reader().read(group.locale(), files, group.table().table());
    for (Finding finding : read.findings()) {
      // An error that has a locale concerns one entry, and any other concerns the whole file.
      if (finding.isError() && finding.texts() == null) {
        throw new InvalidInputException(finding);
      }
    }
    List<Finding> findings = new ArrayList<>();
    List<OverrideSet> sets = new ArrayList<>();
    for (Translation translation : read.value()) {
      List<Finding> ofLocale =
          read.findings().stream()
              .filter(
                  it ->
                      read.value().size() == 1
                          || it.texts() == null
                          || it.texts().locale().equals(translation.locale()))
              .toList();
      sets.add(
          new OverrideCompiler(group.schema(), group.table())
              .compile(translation, ofLocale)
              .collectFindingsInto(findings));
    }
    return new ReadGroup(group, contents, sets, findings);
  }

  private Outcome<List<OverrideSet>> collect(List<Finding> folderFindings) {
    Map<Path, List<TableSchema>> tablesByFile = new HashMap<>();
    accepted
        .values()
        .forEach(
            read ->
                read.group()
                    .files()
                    .forEach(
                        it ->
                            tablesByFile
                                .computeIfAbsent(it.path(), unused -> new ArrayList<>())
                                .add(read.group().table())));
    Stream<Finding> findings =
        accepted.values().stream()
            .flatMap(it -> it.findings().stream())
            .filter(it -> !isKeyOfAnotherTable(it, tablesByFile));
    List<OverrideSet> sets =
        finder.classes().stream()
            .map(
                schema ->
                    OverrideSet.merge(
                        schema,
                        accepted.values().stream()
                            .filter(
                                it -> it.group().schema().className().equals(schema.className()))
                            .flatMap(it -> it.sets().stream())
                            .toList()))
            .toList();
    return new Outcome<>(
        sets, Stream.concat(folderFindings.stream(), findings).distinct().toList());
  }

  /**
   * One file can serve several tables, such as those of an app and a library that have the same
   * name.
   */
  private static boolean isKeyOfAnotherTable(
      Finding finding, Map<Path, List<TableSchema>> tablesByFile) {
    Position position = finding.position();
    return finding.identity().problem().equals(OverrideCompiler.UNKNOWN_KEY)
        && position != null
        && tablesByFile.getOrDefault(position.path(), List.of()).stream()
            .anyMatch(it -> it.keys().containsKey(finding.key()));
  }
}
