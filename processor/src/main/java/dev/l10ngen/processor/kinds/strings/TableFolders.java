package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableFinder;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Shares out the files that {@code check} finds: a request a folder, as targets share table names.
 */
record TableFolders(Formats formats, Request request, Workspace workspace) {
  Outcome<List<List<String>>> divide(Map<Path, List<Path>> found) throws Refusal {
    Map<Path, Set<Path>> byHome = new TreeMap<>();
    Set<Path> seenWhole = new HashSet<>();
    found.forEach(
        (root, files) -> {
          for (Path file : files) {
            Path home = formats.homeOf(file);
            byHome.computeIfAbsent(home, unused -> new LinkedHashSet<>()).add(file);
            if (home.startsWith(root)) {
              seenWhole.add(home);
            }
          }
        });
    List<List<String>> requests = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<Path, Set<Path>> home : byHome.entrySet()) {
      List<Path> files = List.copyOf(home.getValue());
      if (!seenWhole.contains(home.getKey())) {
        requests.add(files.stream().map(Path::toString).toList());
      } else if (checkBaseless(files, findings)) {
        requests.add(formats.asInputs(files));
      }
    }
    return new Outcome<>(requests, workspace.settings().apply(findings));
  }

  /**
   * Reads the translations that have no base file, since a syntax error loses their texts all the
   * same. Says whether the folder has more to check.
   */
  private boolean checkBaseless(List<Path> files, List<Finding> findings) throws Refusal {
    TableRequest tables =
        StringsOptions.tables(request.inputs().only(formats.asInputs(files)), request, workspace);
    Set<Path> inTables = new HashSet<>();
    TableFinder.find(formats, tables).value().forEach(it -> inTables.addAll(it.stored().files()));
    List<StoredTable> baseless = new ArrayList<>();
    for (Format format : formats.all()) {
      List<Path> strays =
          files.stream()
              .filter(file -> !inTables.contains(file) && formats.isLocalized(file))
              .filter(file -> formats.of(file).equals(Optional.of(format)))
              .toList();
      baseless.addAll(format.baseless(strays, !inTables.isEmpty(), tables));
    }
    baseless.forEach(table -> table.read(tables).collect(findings));
    return baseless.isEmpty() || !inTables.isEmpty();
  }
}
