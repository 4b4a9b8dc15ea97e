package dev.l10ngen.core.usage.files;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds a project's own files. It follows Git in deciding what is build output, and goes by folder
 * names only where Git cannot tell.
 */
public final class ProjectFileFinder {
  private static final Set<String> DEPENDENCY_FOLDERS =
      Set.of("Pods", "Carthage", "DerivedData", "node_modules");
  private static final Set<String> BINARY_EXTENSIONS =
      Set.of("framework", "xcframework", "xcarchive");
  private static final Set<String> TOOL_FOLDERS =
      Set.of(
          ".git",
          ".hg",
          ".svn",
          ".build",
          ".cache",
          ".gradle",
          ".idea",
          ".kotlin",
          ".m2",
          ".metadata",
          ".venv",
          ".yarn");
  private static final Set<String> BUILD_OUTPUT_FOLDERS = Set.of("build", "target");
  private static final Set<String> BUILD_FILES = Set.of("pom.xml", "build.xml", "build.sbt");
  private static final Pattern SUBMODULE_PATH =
      Pattern.compile("(?m)^[ \\t]*+path[ \\t]*+=[ \\t\"]*+([^\\r\\n\"]++)");

  /**
   * A file or folder that has yet to be visited.
   *
   * @param git the scope of the folder that contains it
   * @param isSource whether it is inside a folder named {@code src}
   */
  private record Visit(Path path, GitScope git, boolean isHidden, boolean isSource) {}

  private final FileSnapshot snapshot;
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final Deque<Visit> pendingHidden = new ArrayDeque<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Path> hiddenFiles = new ArrayList<>();
  private final Set<Path> repositories = new TreeSet<>();
  private final Set<Path> sparsePaths = new TreeSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private ProjectFileFinder(FileSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * Returns the files at or below {@code roots}, without duplicates. A folder that cannot be listed
   * is a finding.
   */
  public static Outcome<ProjectFiles> find(List<Path> roots, FileSnapshot snapshot) {
    return snapshot.computeIfAbsent(
        List.of(ProjectFileFinder.class, roots), () -> new ProjectFileFinder(snapshot).walk(roots));
  }

  /** Returns the files at or below {@code roots} that are not hidden. */
  public static Outcome<List<Path>> findFiles(List<Path> roots, FileSnapshot snapshot) {
    return find(roots, snapshot).map(ProjectFiles::files);
  }

  private Outcome<ProjectFiles> walk(List<Path> roots) {
    for (Path root : roots) {
      GitScope git = GitScope.above(root, snapshot);
      git.index().ifPresent(this::addRepository);
      pending.add(new Visit(root, git, false, false));
    }
    // Hidden paths come last, so that a link among them does not hide the file that it points to.
    while (!pending.isEmpty() || !pendingHidden.isEmpty()) {
      try {
        visit(pending.isEmpty() ? pendingHidden.removeFirst() : pending.removeFirst());
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    List<Path> absentPaths =
        Stream.concat(
                repositories.stream().flatMap(ProjectFileFinder::findEmptySubmodules),
                sparsePaths.stream().filter(it -> !Files.exists(it)))
            .filter(path -> roots.stream().anyMatch(path::startsWith))
            .toList();
    return new Outcome<>(
        new ProjectFiles(
            files.stream().sorted().toList(), hiddenFiles.stream().sorted().toList(), absentPaths),
        findings);
  }

  private void visit(Visit visit) throws InvalidInputException {
    Path path = visit.path();
    if (snapshot.isFolder(path) && visited.add(snapshot.toRealPath(path))) {
      addChildren(visit);
    } else if (snapshot.isFile(path) && visited.add(snapshot.toRealPath(path))) {
      (visit.isHidden() ? hiddenFiles : files).add(path);
    }
  }

  private void addChildren(Visit folder) throws InvalidInputException {
    List<Path> hiddenChildren = snapshot.listHidden(folder.path());
    GitScope git = folder.git().enter(folder.path(), !hiddenChildren.isEmpty(), snapshot);
    if (!hiddenChildren.isEmpty()) {
      repositories.add(folder.path());
      git.index().filter(it -> it.root().equals(folder.path())).ifPresent(this::addRepository);
    }
    boolean isSource = folder.isSource() || Folders.nameOf(folder.path()).equals("src");
    List<Path> children = snapshot.list(folder.path());
    boolean hasBuildFile = children.stream().anyMatch(ProjectFileFinder::isBuildFile);
    for (Path child : children) {
      Visit visit = new Visit(child, git, folder.isHidden(), isSource);
      if (!isDependencyFolder(child) && !isBuildOutput(visit, hasBuildFile)) {
        (folder.isHidden() ? pendingHidden : pending).add(visit);
      }
    }
    for (Path child : hiddenChildren) {
      boolean isOwn =
          git.index().isPresent()
              ? git.tracks(child)
              : !git.ignores(child, snapshot.isFolder(child));
      if (isOwn && !TOOL_FOLDERS.contains(Folders.nameOf(child))) {
        pendingHidden.add(new Visit(child, git, true, isSource));
      }
    }
  }

  private static boolean isDependencyFolder(Path folder) {
    return DEPENDENCY_FOLDERS.contains(Folders.nameOf(folder))
        || BINARY_EXTENSIONS.contains(Folders.extensionOf(folder));
  }

  private boolean isBuildOutput(Visit visit, boolean isNextToBuildFile) {
    GitScope git = visit.git();
    // Without an index, an ignored folder in src is more likely a package that was added by force.
    if (git.index().isPresent()
        ? git.tracks(visit.path())
        : visit.isSource() && !isNextToBuildFile) {
      return false;
    }
    boolean onlyPatternsDecide = git.index().isEmpty() && !git.ignoreFiles().isEmpty();
    return git.ignores(visit.path(), snapshot.isFolder(visit.path()))
        || (!onlyPatternsDecide
            && BUILD_OUTPUT_FOLDERS.contains(Folders.nameOf(visit.path()))
            && isNextToBuildFile);
  }

  private static boolean isBuildFile(Path file) {
    String name = Folders.nameOf(file);
    return BUILD_FILES.contains(name)
        || name.endsWith(".gradle")
        || name.endsWith(".gradle.kts")
        || name.endsWith(".xcodeproj");
  }

  private void addRepository(GitIndex index) {
    repositories.add(index.root());
    index.sparsePaths().forEach(path -> resolve(index.root(), path).ifPresent(sparsePaths::add));
  }

  private static Stream<Path> findEmptySubmodules(Path repository) {
    Path file = repository.resolve(".gitmodules");
    try {
      String text =
          Files.isRegularFile(file)
              ? TextFileReader.read(file).map(SourceFile::content).orElse("")
              : "";
      List<Path> empty = new ArrayList<>();
      for (Matcher path = SUBMODULE_PATH.matcher(text); path.find(); ) {
        Optional<Path> submodule = resolve(repository, path.group(1).strip());
        if (submodule.isPresent() && Folders.list(submodule.get()).isEmpty()) {
          empty.add(submodule.get());
        }
      }
      return empty.stream();
    } catch (InvalidInputException unreadable) {
      return Stream.of(file);
    }
  }

  private static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
