package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The folders in which the user's relative paths are looked up, in order.
 *
 * @param otherLocations descriptions of searched locations that are not folders, such as "the class
 *     path", for the error message
 */
public record SearchPath(List<Path> folders, List<String> otherLocations) {
  private static final int MAX_VISITED_PATHS = 20_000;

  /** Looks for a relative path below one folder. */
  public interface FolderSearch<T> {
    Optional<T> findIn(Path folder) throws InvalidInputException;
  }

  /** Returns the file or folder at {@code path} in the first folder that has it, or throws. */
  public Path find(String path) throws InvalidInputException {
    return find(path, "", Folders::parentOf, folder -> resolve(folder, path));
  }

  /**
   * Returns the first result of {@code search} in the folders, or throws with a suggestion for a
   * similar path.
   *
   * @param alsoTried a clause for the error message about what else the search looks for, or ""
   * @param displayFolderOf returns the folder under which a user would specify a file, which need
   *     not be its parent
   */
  public <T> T find(
      String path, String alsoTried, UnaryOperator<Path> displayFolderOf, FolderSearch<T> search)
      throws InvalidInputException {
    for (Path folder : folders) {
      Optional<T> found = search.findIn(folder);
      if (found.isPresent()) {
        return found.get();
      }
    }
    List<String> locations = new ArrayList<>(folders.stream().map(Path::toString).toList());
    locations.addAll(otherLocations);
    throw new InvalidInputException(
        InputProblems.NOT_FOUND.withoutPosition(
            path,
            alsoTried,
            String.join(", ", locations),
            suggestSimilarPath(path, displayFolderOf)));
  }

  /**
   * Resolves {@code path} against {@code folder}, or returns empty if it does not exist. If there
   * is no exact match, case is ignored.
   */
  public static Optional<Path> resolve(Path folder, String path) throws InvalidInputException {
    Path exact;
    try {
      exact = folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return resolveByListing(folder, path);
    }
    return findExisting(exact.toAbsolutePath());
  }

  /**
   * Resolves a path by listing its folder. Under LANG=C, the JVM decodes a non-ASCII letter in a
   * file name as U+FFFD, and cannot open the file by that name.
   */
  private static Optional<Path> resolveByListing(Path folder, String path)
      throws InvalidInputException {
    int garbledIndex = path.indexOf('\uFFFD');
    int start = path.lastIndexOf('/', garbledIndex) + 1;
    if (garbledIndex < 0) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(path));
    }
    String[] nameAndRest = path.substring(start).split("/", 2);
    Optional<Path> parent = resolve(folder, path.substring(0, start)).filter(Files::isDirectory);
    List<Path> matches =
        (parent.isEmpty() ? List.<Path>of() : Folders.list(parent.get()))
            .stream().filter(it -> it.getFileName().toString().equals(nameAndRest[0])).toList();
    if (matches.size() > 1) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.withoutPosition(path));
    }
    return matches.isEmpty() || nameAndRest.length == 1
        ? matches.stream().findFirst()
        : resolve(matches.get(0), nameAndRest[1]);
  }

  private static Optional<Path> findExisting(Path path) throws InvalidInputException {
    Path parent = path.getParent();
    if (Files.exists(path) || parent == null) {
      FileAccessLog.recordPath(FileAccessLog.PathState.PRESENT, path);
      return Optional.of(path);
    }
    Optional<Path> folder = findExisting(parent);
    return folder.isPresent()
        ? Folders.findChild(folder.get(), Folders.nameOf(path))
        : Optional.empty();
  }

  /** Returns a sentence that suggests the path of the file with the most similar name, or "". */
  private String suggestSimilarPath(String path, UnaryOperator<Path> displayFolderOf) {
    Map<String, String> pathsByName = new LinkedHashMap<>();
    folders.forEach(
        folder ->
            collectFileNames(
                folder.toAbsolutePath().normalize(), path, displayFolderOf, pathsByName));
    String name = path.replaceAll("/+$", "").replaceFirst("^.*/", "");
    return NameSuggester.findClosest(name, pathsByName.keySet())
        .or(() -> findWithOtherExtension(name, pathsByName.keySet()))
        .map(closest -> "Did you mean \"" + pathsByName.get(closest) + "\"? ")
        .orElse("");
  }

  private static Optional<String> findWithOtherExtension(String name, Set<String> names) {
    String stem = name.replaceFirst("\\.[^.]*$", "") + ".";
    return names.stream().filter(candidate -> candidate.startsWith(stem)).findFirst();
  }

  private static void collectFileNames(
      Path root,
      String requestedPath,
      UnaryOperator<Path> displayFolderOf,
      Map<String, String> pathsByName) {
    Deque<Path> unvisited = new ArrayDeque<>(List.of(root));
    for (int visitedCount = 0;
        visitedCount < MAX_VISITED_PATHS && !unvisited.isEmpty();
        visitedCount++) {
      List<Path> children;
      try {
        children = Folders.list(unvisited.remove());
      } catch (InvalidInputException e) {
        continue;
      }
      for (Path child : children) {
        Path displayPath =
            root.relativize(displayFolderOf.apply(child).resolve(child.getFileName()));
        pathsByName.merge(
            Folders.nameOf(child),
            displayPath.toString().replace('\\', '/'),
            (first, next) ->
                countSharedFolders(next, requestedPath) > countSharedFolders(first, requestedPath)
                    ? next
                    : first);
        unvisited.add(child);
      }
    }
  }

  /**
   * Counts the leading folders that two paths share. A build folder contains copies of the files,
   * so the best suggestion is the one closest to the path that the user wrote.
   */
  private static int countSharedFolders(String path, String other) {
    return Arrays.mismatch(path.split("/", -1), (other + "/").split("/", -1));
  }
}
