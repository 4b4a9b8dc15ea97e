package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.FileSnapshot;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Groups the files that a search has found into the inputs of jobs. Each folder gets its own job,
 * because the targets of one project often have tables of the same name.
 */
public final class TableGrouper {
  private TableGrouper() {}

  /**
   * Returns the input names of each job.
   *
   * @param found the files below each of the paths that were searched
   */
  public static List<List<String>> groupByFolder(
      Map<Path, List<Path>> found, FormatRegistry formats, FileSnapshot snapshot)
      throws InvalidInputException {
    Map<Path, Set<String>> byHome = new TreeMap<>();
    for (Map.Entry<Path, List<Path>> below : found.entrySet()) {
      Path root = below.getKey();
      List<Path> files = below.getValue();
      for (Path file :
          files.equals(List.of(root)) ? files : formats.primaryFiles(files, snapshot)) {
        Path home = formats.localizationRootOf(file);
        // Without its language's folder, a name stands for the table, whichever locales have it.
        Path input = home.startsWith(root) ? home.resolve(file.getFileName()) : file;
        byHome.computeIfAbsent(home, unused -> new LinkedHashSet<>()).add(input.toString());
      }
    }
    return byHome.values().stream().map(List::copyOf).toList();
  }
}
