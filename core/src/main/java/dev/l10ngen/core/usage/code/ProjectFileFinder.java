package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds an app's own files below its source folders, skipping hidden files, dependencies and build
 * output.
 */
public final class ProjectFileFinder {
  private static final Set<String> EXCLUDED_FOLDERS =
      Set.of("Pods", "Carthage", "DerivedData", "node_modules");
  private static final Set<String> BINARY_EXTENSIONS =
      Set.of("framework", "xcframework", "xcarchive");
  private static final Set<String> BUILD_OUTPUT_FOLDERS = Set.of("build", "target");
  private static final Set<String> BUILD_FILE_EXTENSIONS =
      Set.of("xml", "gradle", "kts", "xcodeproj");

  private ProjectFileFinder() {}

  /** Returns the files below {@code folders}, sorted and without duplicates. */
  public static Outcome<List<Path>> findFiles(List<Path> folders, FileSnapshot snapshot) {
    List<Finding> findings = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    Set<Path> visited = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(folders);
    while (!pending.isEmpty()) {
      Path path = pending.removeFirst();
      try {
        if (snapshot.isFolder(path) && visited.add(snapshot.toRealPath(path))) {
          pending.addAll(filterProjectFiles(snapshot.list(path)));
        } else if (snapshot.isFile(path) && visited.add(snapshot.toRealPath(path))) {
          files.add(path);
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return new Outcome<>(files.stream().sorted().toList(), findings);
  }

  /** Returns whether the folder contains dependencies or built binaries, such as {@code Pods}. */
  public static boolean isExcludedFolder(Path folder) {
    return EXCLUDED_FOLDERS.contains(Folders.nameOf(folder))
        || BINARY_EXTENSIONS.contains(Folders.extensionOf(folder));
  }

  /** Returns whether a file belongs to tests, judging by its path relative to a source folder. */
  public static boolean isTest(Path relativePath) {
    for (Path part : relativePath) {
      String name = Folders.stemOf(part);
      if (name.endsWith("Tests") || name.equals("test") || name.equals("tests")) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> filterProjectFiles(List<Path> children) {
    // A "build" folder with no build file next to it may well be one of the app's packages.
    boolean hasBuildFile =
        children.stream().map(Folders::extensionOf).anyMatch(BUILD_FILE_EXTENSIONS::contains);
    return children.stream()
        .filter(child -> !isExcludedFolder(child))
        .filter(child -> !hasBuildFile || !BUILD_OUTPUT_FOLDERS.contains(Folders.nameOf(child)))
        .toList();
  }
}
