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
 * An input file that was found by SwiftGen's rules: the user's filter replaces the default
 * extensions, and macOS packages such as {@code .app} folders are not searched.
 *
 * @param base the folder that the user named, or the parent folder if the user named the file
 *     itself
 */
public record MatchedFile(Path path, Path base) {
  private static final Set<String> PACKAGE_EXTENSIONS =
      Set.of(
          "app appex bundle playground plugin rtfd xcdatamodel xcdatamodeld xcodeproj xcworkspace"
              .split(" "));

  /** Reads one matched file into a model. */
  public interface Reader<M> {
    M read(MatchedFile match) throws InvalidInputException;
  }

  /**
   * Finds and reads the files that match the inputs. A file that cannot be read is reported and
   * skipped. A folder without a match is only a warning, as it is in SwiftGen.
   *
   * @param extensions the extensions of the files or bundles, or an empty list to match every file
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
        findings.add(InputFiles.emptyFolder(root, "matching file").withSeverity(Severity.WARNING));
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
    Deque<Path> pending = new ArrayDeque<>(snapshot.list(root));
    while (!pending.isEmpty()) {
      Path path = pending.removeFirst();
      String extension = Folders.extensionOf(path);
      if (snapshot.isFile(path) || isBundle(path, extensions)) {
        boolean matchesByDefault = extensions.isEmpty() || extensions.contains(extension);
        if (inputs.filter().isPresent() ? inputs.accepts(path) : matchesByDefault) {
          found.add(new MatchedFile(path, root));
        }
      } else if (snapshot.isFolder(path)
          && !PACKAGE_EXTENSIONS.contains(extension)
          && seen.add(snapshot.toRealPath(path))) {
        pending.addAll(snapshot.list(path));
      }
    }
    found.sort(Comparator.comparing(MatchedFile::path));
    return found;
  }

  private static boolean isBundle(Path path, List<String> extensions) {
    String extension = Folders.extensionOf(path);
    return PACKAGE_EXTENSIONS.contains(extension) && extensions.contains(extension);
  }

  /** Returns the names of the folders between the base folder and the file, outermost first. */
  public List<String> folders() {
    Deque<String> names = new ArrayDeque<>();
    Path folder = Folders.parentOf(path);
    while (!folder.equals(base) && folder.startsWith(base)) {
      names.addFirst(Folders.nameOf(folder));
      folder = Folders.parentOf(folder);
    }
    return List.copyOf(names);
  }

  /** Returns the path relative to the base folder, with forward slashes. */
  public String relativePath() {
    return folders().stream().map(name -> name + "/").collect(Collectors.joining())
        + Folders.nameOf(path);
  }
}
