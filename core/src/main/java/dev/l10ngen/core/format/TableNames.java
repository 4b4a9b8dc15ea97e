package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.IdentifierCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each table of a job a name of its own, from which its nested class is named. */
final class TableNames {
  private static final Problem DUPLICATE_TABLE =
      new Problem(
          Rule.SETUP,
          "the table \"{1}\" is defined both here and in {0}",
          "Rename one, or give each its own class.");

  private TableNames() {}

  /** Returns the tables sorted by name, and reports those whose name is taken. */
  static Outcome<List<FoundTable>> assign(Collection<FoundTable> tables, ReadScope scope) {
    Map<String, FoundTable> byName = new TreeMap<>();
    List<Finding> findings = new ArrayList<>();
    for (FoundTable table : scope == ReadScope.CHECK_ONLY ? tables : qualify(tables)) {
      String name =
          classFileNameOf(table)
              + (scope == ReadScope.CHECK_ONLY ? "\0" + table.primaryFile() : "");
      FoundTable existing = byName.putIfAbsent(name, table);
      if (existing != null && !existing.source().equals(table.source())) {
        existing
            .source()
            .mergeWith(table.source())
            .ifPresentOrElse(
                merged ->
                    byName.put(name, new FoundTable(existing.format(), merged, existing.name())),
                () ->
                    findings.add(
                        DUPLICATE_TABLE.at(
                            Position.of(table.primaryFile()),
                            existing.primaryFile(),
                            existing.name())));
      }
    }
    return new Outcome<>(List.copyOf(byName.values()), findings);
  }

  /**
   * Prefixes each name that several folders have with the folders in which they differ. So the
   * bundles {@code app/gui/resources} and {@code app/crypto/resources} become "gui.resources" and
   * "crypto.resources".
   */
  private static List<FoundTable> qualify(Collection<FoundTable> tables) {
    Map<String, List<Path>> foldersByName = new HashMap<>();
    tables.stream()
        .filter(it -> it.format().qualifiesNamesByFolder())
        .forEach(
            it ->
                foldersByName
                    .computeIfAbsent(classFileNameOf(it), unused -> new ArrayList<>())
                    .add(Folders.parentOf(it.primaryFile())));
    List<FoundTable> qualified = new ArrayList<>();
    for (FoundTable table : tables) {
      StringBuilder name = new StringBuilder(table.name());
      List<Path> folders =
          table.format().qualifiesNamesByFolder()
              ? foldersByName.getOrDefault(classFileNameOf(table), List.of())
              : List.of();
      for (Path folder = Folders.parentOf(table.primaryFile());
          folder != null && !containsAll(folder, folders);
          folder = folder.getParent()) {
        name.insert(0, Folders.nameOf(folder) + ".");
      }
      qualified.add(new FoundTable(table.format(), table.source(), name.toString()));
    }
    return qualified;
  }

  private static boolean containsAll(Path ancestor, List<Path> folders) {
    return folders.stream().allMatch(it -> it.startsWith(ancestor));
  }

  /** Each table becomes a class and so a file, and file names may be case-insensitive. */
  private static String classFileNameOf(FoundTable table) {
    return Folders.foldName(IdentifierCase.toTypeName(table.name()));
  }
}
