package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import java.nio.file.Path;
import java.util.ArrayList;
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
    Map<Path, Set<String>> inputsByFolder = new TreeMap<>();
    for (Map.Entry<Path, List<Path>> searchResult : found.entrySet()) {
      Path root = searchResult.getKey();
      List<Path> files = searchResult.getValue();
      for (Path file :
          files.equals(List.of(root)) ? files : formats.primaryFiles(files, snapshot)) {
        Path localizationRoot = formats.localizationRootOf(file);
        // A file name without its locale folder refers to the whole table, whichever locales have
        // it.
        Path input =
            localizationRoot.startsWith(root) ? localizationRoot.resolve(file.getFileName()) : file;
        inputsByFolder
            .computeIfAbsent(localizationRoot, unused -> new LinkedHashSet<>())
            .add(input.toString());
      }
    }
    return inputsByFolder.values().stream().map(List::copyOf).toList();
  }

  /**
   * Returns the files below the roots that a search skips by their names, but that the app's code
   * loads as texts.
   */
  public static List<Path> findFilesLoadedByCode(
      List<Path> roots, FormatRegistry formats, Workspace workspace) throws InvalidInputException {
    List<Path> loaded = new ArrayList<>();
    List<Path> files =
        workspace.code().hasSources()
            ? ProjectFileFinder.findFiles(
                    roots.stream().filter(workspace.snapshot()::isFolder).toList(),
                    workspace.snapshot())
                .value()
            : List.of();
    for (LocalizationFormat format : formats.all()) {
      List<Path> skipped = new ArrayList<>();
      for (Path file : files) {
        if (format.extensions().contains(Folders.extensionOf(file))
            && !formats.containsTexts(file, workspace.snapshot())) {
          skipped.add(file);
        }
      }
      loaded.addAll(format.findFilesLoadedByCode(skipped, workspace));
    }
    return loaded;
  }
}
