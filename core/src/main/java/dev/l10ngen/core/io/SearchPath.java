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
 * @param otherLocations the places that were searched without being folders, such as "the class
 *     path"
 */
public record SearchPath(List<Path> folders, List<String> otherLocations) {
  private static final int MAX_VISITED_PATHS = 20_000;

  /** Looks for a relative path below one folder. */
  public interface FolderSearch<T> {
    Optional<T> findIn(Path folder) throws InvalidInputException;
  }

  /** The file or folder at this path in the first folder that has one. */
  public Path find(String path) throws InvalidInputException {
    return find(path, "", Folders::parentOf, folder -> resolve(folder, path));
  }

  /**
   * What {@code search} finds in the first folder where it finds anything.
   *
   * @param alsoTried what else the search looks for, as a clause for the message; or ""
   * @param home the folder by which a user names a file, which need not be the one that holds it
   */
  public <T> T find(String path, String alsoTried, UnaryOperator<Path> home, FolderSearch<T> search)
      throws InvalidInputException {
    for (Path folder : folders) {
      Optional<T> found = search.findIn(folder);
      if (found.isPresent()) {
        return found.get();
      }
    }
    List<String> places = new ArrayList<>(folders.stream().map(Path::toString).toList());
    places.addAll(otherLocations);
    throw new InvalidInputException(
        InputProblems.NOT_FOUND.withoutPosition(
            path, alsoTried, String.join(", ", places), suggestSimilarPath(path, home)));
  }

  /** What exists at this path from the folder. Letter case is ignored if need be. */
  public static Optional<Path> resolve(Path folder, String path) throws InvalidInputException {
    Path exact;
    try {
      exact = folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return resolveByListing(folder, path);
    }
    return findExisting(exact.toAbsolutePath());
  }

  /** Under LANG=C the JVM shows an accent in a name as U+FFFD, and cannot open what it showed. */
  private static Optional<Path> resolveByListing(Path folder, String path)
      throws InvalidInputException {
    int garbled = path.indexOf('\uFFFD');
    int start = path.lastIndexOf('/', garbled) + 1;
    if (garbled < 0) {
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

  /** Offers the path of the file whose name is nearest. */
  private String suggestSimilarPath(String path, UnaryOperator<Path> home) {
    Map<String, String> pathsByName = new LinkedHashMap<>();
    folders.forEach(
        folder -> collectFileNames(folder.toAbsolutePath().normalize(), path, home, pathsByName));
    String name = path.replaceAll("/+$", "").replaceFirst("^.*/", "");
    return NameSuggester.findClosest(name, pathsByName.keySet())
        .or(() -> findWithOtherExtension(name, pathsByName.keySet()))
        .map(near -> "Did you mean \"" + pathsByName.get(near) + "\"? ")
        .orElse("");
  }

  private static Optional<String> findWithOtherExtension(String name, Set<String> names) {
    String stem = name.replaceFirst("\\.[^.]*$", "") + ".";
    return names.stream().filter(each -> each.startsWith(stem)).findFirst();
  }

  private static void collectFileNames(
      Path root, String wanted, UnaryOperator<Path> home, Map<String, String> pathsByName) {
    Deque<Path> unvisited = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MAX_VISITED_PATHS && !unvisited.isEmpty(); seen++) {
      List<Path> children;
      try {
        children = Folders.list(unvisited.remove());
      } catch (InvalidInputException unreadable) {
        continue;
      }
      for (Path child : children) {
        Path named = root.relativize(home.apply(child).resolve(child.getFileName()));
        pathsByName.merge(
            Folders.nameOf(child),
            named.toString().replace('\\', '/'),
            (first, next) ->
                countSharedFolders(next, wanted) > countSharedFolders(first, wanted)
                    ? next
                    : first);
        unvisited.add(child);
      }
    }
  }

  /**
   * A build folder has copies of the files, and the user means the one on the way that they wrote.
   */
  private static int countSharedFolders(String path, String other) {
    return Arrays.mismatch(path.split("/", -1), (other + "/").split("/", -1));
  }
}
