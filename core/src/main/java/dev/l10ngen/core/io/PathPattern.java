package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the files that an input with wildcards stands for. A star matches any part of a name, and
 * two stars match any number of folders.
 */
public final class PathPattern {
  private PathPattern() {}

  public static boolean isPattern(String input) {
    return input.contains("*");
  }

  /** Returns the matching files below {@code root}, in the order of their paths. */
  public static List<Path> findFiles(Path root, String pattern, FileSnapshot snapshot)
      throws InvalidInputException {
    int fixedLength = pattern.lastIndexOf('/', pattern.indexOf('*')) + 1;
    Optional<Path> start = SearchPath.resolve(root, pattern.substring(0, fixedLength));
    List<Optional<Glob>> names =
        Stream.of(pattern.substring(fixedLength).split("/", -1))
            .map(it -> it.equals("**") ? Optional.<Glob>empty() : Optional.of(Glob.of(it)))
            .toList();
    List<Path> files = new ArrayList<>();
    Set<Path> visited = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(start.filter(snapshot::isFolder).stream().toList());
    while (!pending.isEmpty()) {
      for (Path child : snapshot.list(pending.remove())) {
        Path relative = start.orElseThrow().relativize(child);
        if (snapshot.isFolder(child)) {
          if (visited.add(snapshot.toRealPath(child))) {
            pending.add(child);
          }
        } else if (Glob.matchesSequence(
            names,
            relative.getNameCount(),
            (name, i) -> name.matches(relative.getName(i).toString()))) {
          files.add(child);
        }
      }
    }
    Collections.sort(files);
    return files;
  }
}
