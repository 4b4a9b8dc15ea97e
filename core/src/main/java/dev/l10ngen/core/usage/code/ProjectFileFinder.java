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

/** An app's own files below some folders. Hidden ones, dependencies and build output are not. */
public final class ProjectFileFinder {
  private static final Set<String> EXCLUDED_FOLDERS =
      Set.of("Pods", "Carthage", "DerivedData", "node_modules");
  private static final Set<String> BINARY_EXTENSIONS =
      Set.of("framework", "xcframework", "xcarchive");
  private static final Set<String> BUILD_OUTPUT_FOLDERS = Set.of("build", "target");
  private static final Set<String> BUILD_FILE_EXTENSIONS =
      Set.of("xml", "gradle", "kts", "xcodeproj");

  private ProjectFileFinder() {}

  /** Each file once, sorted. */
  public static Outcome<List<Path>> findFiles(List<Path> folders, FileSnapshot snapshot) {
    List<Finding> findings = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(folders);
    while (!waiting.isEmpty()) {
      Path path = waiting.removeFirst();
      try {
        if (snapshot.isFolder(path) && seen.add(snapshot.toRealPath(path))) {
          waiting.addAll(filterProjectFiles(snapshot.list(path)));
        } else if (snapshot.isFile(path) && seen.add(snapshot.toRealPath(path))) {
          files.add(path);
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return new Outcome<>(files.stream().sorted().toList(), findings);
  }

  /** Whether a folder holds dependencies, or what was built. */
  public static boolean isExcludedFolder(Path folder) {
    return EXCLUDED_FOLDERS.contains(Folders.nameOf(folder))
        || BINARY_EXTENSIONS.contains(Folders.extensionOf(folder));
  }

  /** Whether a file belongs to tests, by its path from a source folder. */
  public static boolean isTest(Path relative) {
    for (Path part : relative) {
      String name = Folders.stemOf(part);
      if (name.endsWith("Tests") || name.equals("test") || name.equals("tests")) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> filterProjectFiles(List<Path> children) {
    // Away from a build file, "build" is as likely a package of the app.
    boolean project =
        children.stream().map(Folders::extensionOf).anyMatch(BUILD_FILE_EXTENSIONS::contains);
    return children.stream()
        .filter(child -> !isExcludedFolder(child))
        .filter(child -> !project || !BUILD_OUTPUT_FOLDERS.contains(Folders.nameOf(child)))
        .toList();
  }
}
