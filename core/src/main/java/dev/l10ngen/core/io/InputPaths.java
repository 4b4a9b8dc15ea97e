package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The input files and folders of a job, and how to find them.
 *
 * @param names the paths as the user wrote them
 * @param filter the pattern to search for in the path of each file below a folder
 * @param recursive whether a folder includes the tables at any depth, or only its own
 */
public record InputPaths(
    List<String> names, SearchPath searchPath, Optional<Pattern> filter, boolean recursive) {
  /**
   * Converts separators to forward slashes, at which names are split later. Windows accepts them
   * too.
   */
  public InputPaths {
    for (Path folder : searchPath.folders()) {
      String separator = folder.getFileSystem().getSeparator();
      if (!separator.equals("/")) {
        names = names.stream().map(name -> name.replace(separator, "/")).toList();
      }
    }
  }

  /**
   * Creates the recursive inputs of a command line or a configuration, relative to {@code folder}.
   */
  public static InputPaths from(Path folder, List<String> names, Optional<Pattern> filter) {
    return new InputPaths(names, new SearchPath(List.of(folder), List.of()), filter, true);
  }

  /** Resolves each name on the search path, and throws if one does not exist. */
  public List<Path> roots() throws InvalidInputException {
    List<Path> roots = new ArrayList<>();
    for (String name : names) {
      roots.add(searchPath.find(name));
    }
    return roots;
  }

  /** Resolves {@code name} on the search path, or returns empty if it does not exist. */
  public Optional<Path> findExisting(String name) throws InvalidInputException {
    for (Path folder : searchPath.folders()) {
      Optional<Path> found = SearchPath.resolve(folder, name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns the user's filter, or else a pattern that matches these extensions. */
  public Pattern filterOr(List<String> extensions) {
    return filter.orElseGet(() -> Pattern.compile("\\.(?i:" + String.join("|", extensions) + ")$"));
  }

  /**
   * Returns the paths at or below {@code root} that match the filter, or that have one of the
   * extensions if there is no filter. A matching folder is returned as one input if it has one of
   * the extensions, like the bundle {@code Media.xcassets}.
   */
  public List<Path> findMatches(Path root, List<String> extensions, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> found = new ArrayList<>();
    Set<Path> visited = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path path = pending.pop();
      boolean hasExtension = extensions.contains(Folders.extensionOf(path));
      boolean isFolder = snapshot.isFolder(path);
      if ((filter.isPresent() ? accepts(path) : hasExtension) && (hasExtension || !isFolder)) {
        found.add(path);
      } else if (isFolder && visited.add(snapshot.toRealPath(path))) {
        List<Path> children = snapshot.list(path);
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** Returns whether the path matches the user's filter, or true if there is no filter. */
  public boolean accepts(Path path) {
    return filter.isEmpty() || filter.get().matcher(path.toString().replace('\\', '/')).find();
  }

  /** Returns a non-recursive copy with exactly these files and folders. */
  public InputPaths withExactNames(List<String> newNames) {
    return new InputPaths(newNames, searchPath, filter, false);
  }
}
