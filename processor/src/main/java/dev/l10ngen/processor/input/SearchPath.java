package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Refusal;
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
 * @param elsewhere the places that were searched without being folders, such as "the class path"
 */
public record SearchPath(List<Path> folders, List<String> elsewhere) {
  private static final int MOST_NAMES = 20_000;

  /** Looks for a relative path below one folder. */
  public interface Search<T> {
    Optional<T> in(Path folder) throws Refusal;
  }

  /** The file or folder at this path in the first folder that has one. */
  public Path find(String path) throws Refusal {
    return find(path, "", Folders::parentOf, folder -> resolve(folder, path));
  }

  /**
   * What {@code search} finds in the first folder where it finds anything.
   *
   * @param alsoTried what else the search looks for, as a clause for the message; or ""
   * @param home the folder by which a user names a file, which need not be the one that holds it
   */
  public <T> T find(String path, String alsoTried, UnaryOperator<Path> home, Search<T> search)
      throws Refusal {
    for (Path folder : folders) {
      Optional<T> found = search.in(folder);
      if (found.isPresent()) {
        return found.get();
      }
    }
    List<String> places = new ArrayList<>(folders.stream().map(Path::toString).toList());
    places.addAll(elsewhere);
    throw new Refusal(
        InputProblems.NOT_FOUND.with(path, alsoTried, String.join(", ", places), hint(path, home)));
  }

  /** What exists at this path from the folder. Letter case is ignored if need be. */
  public static Optional<Path> resolve(Path folder, String path) throws Refusal {
    Path exact;
    try {
      exact = folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return byListing(folder, path);
    }
    return existing(exact.toAbsolutePath());
  }

  /** Under LANG=C the JVM shows an accent in a name as U+FFFD, and cannot open what it showed. */
  private static Optional<Path> byListing(Path folder, String path) throws Refusal {
    int garbled = path.indexOf('\uFFFD');
    int start = path.lastIndexOf('/', garbled) + 1;
    if (garbled < 0) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(path));
    }
    String[] nameAndRest = path.substring(start).split("/", 2);
    Optional<Path> parent = resolve(folder, path.substring(0, start)).filter(Files::isDirectory);
    List<Path> matches =
        (parent.isEmpty() ? List.<Path>of() : Folders.list(parent.get()))
            .stream().filter(it -> it.getFileName().toString().equals(nameAndRest[0])).toList();
    if (matches.size() > 1) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.with(path));
    }
    return matches.isEmpty() || nameAndRest.length == 1
        ? matches.stream().findFirst()
        : resolve(matches.get(0), nameAndRest[1]);
  }

  private static Optional<Path> existing(Path path) throws Refusal {
    Path parent = path.getParent();
    if (Files.exists(path) || parent == null) {
      FileLog.note(FileLog.Kind.PRESENT, path);
      return Optional.of(path);
    }
    Optional<Path> folder = existing(parent);
    return folder.isPresent()
        ? Folders.child(folder.get(), Folders.nameOf(path))
        : Optional.empty();
  }

  /** Offers the path of the file whose name is nearest. */
  private String hint(String path, UnaryOperator<Path> home) {
    Map<String, String> pathsByName = new LinkedHashMap<>();
    folders.forEach(
        folder -> addNames(folder.toAbsolutePath().normalize(), path, home, pathsByName));
    String name = path.replaceAll("/+$", "").replaceFirst("^.*/", "");
    return Nearest.to(name, pathsByName.keySet())
        .or(() -> withOtherExtension(name, pathsByName.keySet()))
        .map(near -> "Did you mean \"" + pathsByName.get(near) + "\"? ")
        .orElse("");
  }

  private static Optional<String> withOtherExtension(String name, Set<String> names) {
    String stem = name.replaceFirst("\\.[^.]*$", "") + ".";
    return names.stream().filter(each -> each.startsWith(stem)).findFirst();
  }

  private static void addNames(
      Path root, String wanted, UnaryOperator<Path> home, Map<String, String> pathsByName) {
    Deque<Path> unvisited = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MOST_NAMES && !unvisited.isEmpty(); seen++) {
      List<Path> children;
      try {
        children = Folders.list(unvisited.remove());
      } catch (Refusal unreadable) {
        continue;
      }
      for (Path child : children) {
        Path named = root.relativize(home.apply(child).resolve(child.getFileName()));
        pathsByName.merge(
            Folders.nameOf(child),
            named.toString().replace('\\', '/'),
            (first, next) ->
                sharedFolders(next, wanted) > sharedFolders(first, wanted) ? next : first);
        unvisited.add(child);
      }
    }
  }

  /**
   * A build folder has copies of the files, and the user means the one on the way that they wrote.
   */
  private static int sharedFolders(String path, String other) {
    return Arrays.mismatch(path.split("/", -1), (other + "/").split("/", -1));
  }
}
