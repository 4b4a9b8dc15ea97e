package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An app's own files below some folders. Hidden ones, dependencies and build output are not. */
public final class OwnFiles {
  private static final Set<String> FOREIGN =
      Set.of("Pods", "Carthage", "DerivedData", "node_modules");
  private static final Set<String> BINARIES = Set.of("framework", "xcframework", "xcarchive");
  private static final Set<String> BUILD_OUTPUT = Set.of("build", "target");
  private static final Set<String> BUILD_FILES = Set.of("xml", "gradle", "kts", "xcodeproj");

  private OwnFiles() {}

  /** Each file once, sorted. */
  public static Outcome<List<Path>> below(List<Path> folders, Snapshot snapshot) {
    List<Finding> findings = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(folders);
    while (!waiting.isEmpty()) {
      Path path = waiting.removeFirst();
      try {
        if (snapshot.isFolder(path) && seen.add(snapshot.real(path))) {
          waiting.addAll(own(snapshot.list(path)));
        } else if (snapshot.isFile(path) && seen.add(snapshot.real(path))) {
          files.add(path);
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return new Outcome<>(files.stream().sorted().toList(), findings);
  }

  /** Whether a folder holds dependencies, or what was built. */
  public static boolean isForeign(Path folder) {
    return FOREIGN.contains(Folders.nameOf(folder))
        || BINARIES.contains(Folders.extensionOf(folder));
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

  private static List<Path> own(List<Path> children) {
    // Away from a build file, "build" is as likely a package of the app.
    boolean project = children.stream().map(Folders::extensionOf).anyMatch(BUILD_FILES::contains);
    return children.stream()
        .filter(child -> !isForeign(child))
        .filter(child -> !project || !BUILD_OUTPUT.contains(Folders.nameOf(child)))
        .toList();
  }
}
