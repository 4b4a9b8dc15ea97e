package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file that a request takes in, found as SwiftGen finds it: the user's filter replaces the usual
 * extensions, and a package such as an app is not looked into.
 *
 * @param base the folder that was named, or the one that holds the file that was
 */
public record MatchedFile(Path path, Path base) {
  private static final Set<String> PACKAGES =
      Set.of(
          "app appex bundle playground plugin rtfd xcdatamodel xcdatamodeld xcodeproj xcworkspace"
              .split(" "));

  /** Reads one match. */
  public interface Reader<M> {
    M read(MatchedFile match) throws InvalidInputException;
  }

  /**
   * One that is refused is left out. A folder without a match is only a warning, as it is no more
   * than that to SwiftGen.
   *
   * @param extensions those of the files or bundles; none means every file
   */
  public static <M> Outcome<List<M>> readAll(
      InputPaths inputs, List<String> extensions, FileSnapshot snapshot, Reader<M> reader)
      throws InvalidInputException {
    List<M> models = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    Set<MatchedFile> seen = new HashSet<>();
    for (Path root : inputs.roots()) {
      List<MatchedFile> matches = findMatches(root, inputs, extensions, snapshot);
      if (matches.isEmpty()) {
        findings.add(
            InputFiles.emptyFolder(root, "file that counts").withSeverity(Severity.WARNING));
      }
      for (MatchedFile match : matches) {
        try {
          if (seen.add(match)) {
            models.add(reader.read(match));
          }
        } catch (InvalidInputException e) {
          findings.add(e.finding());
        }
      }
    }
    return new Outcome<>(models, findings);
  }

  private static List<MatchedFile> findMatches(
      Path root, InputPaths inputs, List<String> extensions, FileSnapshot snapshot)
      throws InvalidInputException {
    if (!snapshot.isFolder(root) || isBundle(root, extensions)) {
      return inputs.accepts(root)
          ? List.of(new MatchedFile(root, Folders.parentOf(root)))
          : List.of();
    }
    List<MatchedFile> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>(Set.of(snapshot.toRealPath(root)));
    Deque<Path> waiting = new ArrayDeque<>(snapshot.list(root));
    while (!waiting.isEmpty()) {
      Path path = waiting.removeFirst();
      String extension = Folders.extensionOf(path);
      if (snapshot.isFile(path) || isBundle(path, extensions)) {
        boolean usual = extensions.isEmpty() || extensions.contains(extension);
        if (inputs.filter().isPresent() ? inputs.accepts(path) : usual) {
          found.add(new MatchedFile(path, root));
        }
      } else if (snapshot.isFolder(path)
          && !PACKAGES.contains(extension)
          && seen.add(snapshot.toRealPath(path))) {
        waiting.addAll(snapshot.list(path));
      }
    }
    found.sort(Comparator.comparing(MatchedFile::path));
    return found;
  }

  private static boolean isBundle(Path path, List<String> extensions) {
    String extension = Folders.extensionOf(path);
    return PACKAGES.contains(extension) && extensions.contains(extension);
  }

  /** The folders between the base and the file. */
  public List<String> folders() {
    Deque<String> names = new ArrayDeque<>();
    Path folder = Folders.parentOf(path);
    while (!folder.equals(base) && folder.startsWith(base)) {
      names.addFirst(Folders.nameOf(folder));
      folder = Folders.parentOf(folder);
    }
    return List.copyOf(names);
  }

  /** From the base, with slashes. */
  public String relativePath() {
    return folders().stream().map(name -> name + "/").collect(Collectors.joining())
        + Folders.nameOf(path);
  }
}
