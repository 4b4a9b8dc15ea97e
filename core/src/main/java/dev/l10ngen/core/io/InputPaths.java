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
 * The files and folders that the user named.
 *
 * @param names as the user wrote them
 * @param filter what is searched for in the path of each file below a folder
 * @param recursive whether a folder stands for the tables at any depth, or for its own alone
 */
public record InputPaths(
    List<String> names, SearchPath searchPath, Optional<Pattern> filter, boolean recursive) {
  /** Names are taken apart at slashes, which Windows accepts too. */
  public InputPaths {
    for (Path folder : searchPath.folders()) {
      String separator = folder.getFileSystem().getSeparator();
      if (!separator.equals("/")) {
        names = names.stream().map(name -> name.replace(separator, "/")).toList();
      }
    }
  }

  /** As a command line or a configuration names them, from one folder. */
  public static InputPaths from(Path folder, List<String> names, Optional<Pattern> filter) {
    return new InputPaths(names, new SearchPath(List.of(folder), List.of()), filter, true);
  }

  /** Where each is. */
  public List<Path> roots() throws InvalidInputException {
    List<Path> roots = new ArrayList<>();
    for (String name : names) {
      roots.add(searchPath.find(name));
    }
    return roots;
  }

  /** Where this name leads, if it leads anywhere. */
  public Optional<Path> findExisting(String name) throws InvalidInputException {
    for (Path folder : searchPath.folders()) {
      Optional<Path> found = SearchPath.resolve(folder, name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The user's filter, or else one for these extensions. */
  public Pattern filterOr(List<String> extensions) {
    return filter.orElseGet(() -> Pattern.compile("\\.(?i:" + String.join("|", extensions) + ")$"));
  }

  /**
   * What the filter matches at or below a path. A folder that matches counts as one if it has one
   * of the extensions, as a bundle such as {@code Media.xcassets} does.
   */
  public List<Path> findMatches(Path root, List<String> extensions, FileSnapshot snapshot)
      throws InvalidInputException {
    List<Path> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Path path = waiting.pop();
      boolean usual = extensions.contains(Folders.extensionOf(path));
      boolean folder = snapshot.isFolder(path);
      if ((filter.isPresent() ? accepts(path) : usual) && (usual || !folder)) {
        found.add(path);
      } else if (folder && seen.add(snapshot.toRealPath(path))) {
        List<Path> children = snapshot.list(path);
        for (int i = children.size() - 1; i >= 0; i--) {
          waiting.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** Whether the user's filter, if there is one, lets a path through. */
  public boolean accepts(Path path) {
    return filter.isEmpty() || filter.get().matcher(path.toString().replace('\\', '/')).find();
  }

  /** These very files and folders instead. */
  public InputPaths withNames(List<String> others) {
    return new InputPaths(others, searchPath, filter, false);
  }
}
