package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Shares out the files that {@code check} finds: a request a folder, as targets share table names.
 */
final class TableFolders {
  private TableFolders() {}

  static List<List<String>> divide(Map<Path, List<Path>> found, Formats formats, Snapshot snapshot)
      throws Refusal {
    Map<Path, Set<String>> byHome = new TreeMap<>();
    for (Map.Entry<Path, List<Path>> below : found.entrySet()) {
      Path root = below.getKey();
      List<Path> files = below.getValue();
      for (Path file : files.equals(List.of(root)) ? files : formats.leads(files, snapshot)) {
        Path home = formats.homeOf(file);
        // Without its language's folder, a name stands for the table, whichever locales have it.
        Path input = home.startsWith(root) ? home.resolve(file.getFileName()) : file;
        byHome.computeIfAbsent(home, unused -> new LinkedHashSet<>()).add(input.toString());
      }
    }
    return byHome.values().stream().map(List::copyOf).toList();
  }
}
