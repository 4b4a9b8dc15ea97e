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
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Matches the files of a location with the tables of some generated classes. */
record OverrideFileFinder(List<ClassSchema> classes, FormatRegistry formats) {
  private static final Problem NO_TABLE =
      new Problem(
          Rule.SETUP,
          "this file belongs to no table, so it is not used",
          "Name it like the files of {0}, and put it where they are.");

  /** The files that are read together for one table. */
  record Group(
      ClassSchema schema,
      TableSchema table,
      OverrideReader reader,
      Locale locale,
      List<OverrideLocation.Entry> files) {
    /** Returns a value that stays equal while the files change. */
    List<Object> identity() {
      return List.of(
          schema.className(),
          table.table().name(),
          locale,
          Folders.extensionOf(files.get(0).path()));
    }

    List<Object> version() {
      return files.stream().<Object>map(it -> List.of(it.path(), it.version())).toList();
    }
  }

  /**
   * Returns the groups, of which a later one wins, and a warning for each file that seems to be
   * misnamed.
   */
  Outcome<List<Group>> find(OverrideLocation location) throws InvalidInputException {
    Map<String, List<OverrideLocation.Entry>> listings =
        new TreeMap<>(Map.of("", location.list("", formats)));
    List<Group> groups = new ArrayList<>();
    for (ClassSchema schema : classes) {
      for (TableSchema table : schema.tables()) {
        List<Group> found = List.of();
        for (String folder : foldersOf(table, schema)) {
          if (found.isEmpty()) {
            if (!listings.containsKey(folder)) {
              listings.put(folder, location.list(folder, formats));
            }
            found = findGroups(schema, table, listings.get(folder));
          }
        }
        groups.addAll(found);
      }
    }
    Set<Path> used =
        groups.stream()
            .flatMap(it -> it.files().stream())
            .map(OverrideLocation.Entry::path)
            .collect(Collectors.toSet());
    return new Outcome<>(
        groups,
        listings.values().stream()
            .flatMap(List::stream)
            .map(OverrideLocation.Entry::path)
            .filter(
                file ->
                    !used.contains(file)
                        && formats
                            .formatOf(file)
                            .flatMap(LocalizationFormat::overrideReader)
                            .filter(it -> it.looksLikeTexts(file))
                            .isPresent())
            .map(this::reportUnused)
            .toList());
  }

  /**
   * Returns the folders in which a table's files may be: for "app/i18n", that folder, "i18n" and
   * the location itself. No others are searched, because they may belong to tenants.
   */
  private static List<String> foldersOf(TableSchema table, ClassSchema schema) {
    List<String> folders = suffixesOf(table.origin().folder());
    for (TableSchema other : schema.tables()) {
      // Bundles of one name are told apart by their folders.
      if (!other.table().name().equals(table.table().name())
          && other.origin().fileName().equals(table.origin().fileName())) {
        folders.subList(1, folders.size()).removeAll(suffixesOf(other.origin().folder()));
      }
    }
    return folders;
  }

  private static List<String> suffixesOf(String folder) {
    List<String> suffixes = new ArrayList<>();
    for (String rest = folder;
        !rest.isEmpty();
        rest = rest.contains("/") ? rest.substring(rest.indexOf('/') + 1) : "") {
      suffixes.add(rest);
    }
    suffixes.add("");
    return suffixes;
  }

  private List<Group> findGroups(
      ClassSchema schema, TableSchema table, List<OverrideLocation.Entry> entries) {
    List<Group> groups = new ArrayList<>();
    for (LocalizationFormat format : formats.all()) {
      Map<Path, OverrideLocation.Entry> byPath = new LinkedHashMap<>();
      entries.stream()
          .filter(it -> format.extensions().contains(Folders.extensionOf(it.path())))
          .forEach(it -> byPath.put(it.path(), it));
      format
          .overrideReader()
          .ifPresent(
              reader ->
                  reader
                      .findFiles(table.origin().fileName(), List.copyOf(byPath.keySet()))
                      .forEach(
                          it ->
                              groups.add(
                                  new Group(
                                      schema,
                                      table,
                                      reader,
                                      it.locale(),
                                      it.files().stream().map(byPath::get).toList()))));
    }
    groups.sort(Comparator.comparing(it -> !it.locale().equals(Locale.ROOT)));
    return groups;
  }

  private Finding reportUnused(Path file) {
    String names =
        classes.stream()
            .flatMap(it -> it.tables().stream())
            .map(it -> '"' + it.origin().fileName() + '"')
            .distinct()
            .collect(Collectors.joining(" or "));
    return NO_TABLE.at(Position.of(file), names).withSeverity(Severity.WARNING);
  }
}
