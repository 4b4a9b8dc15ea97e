package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileSnapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Protects a recursive folder walk from symbolic link cycles, and limits its depth and its number
 * of folders.
 */
final class FolderWalkGuard {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_FOLDERS = 200_000;
  private static final Problem LIMIT_EXCEEDED =
      new Problem(Rule.LIMIT, "this exceeds the limit of {0}", "Split the catalog.");

  private final Deque<Path> ancestors = new ArrayDeque<>();
  private final FileSnapshot snapshot;
  private int visitedCount;

  FolderWalkGuard(FileSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Enters the folder, or returns false if the walk is already inside it. */
  boolean tryEnter(Path folder) throws InvalidInputException {
    if (ancestors.size() > MAX_DEPTH || ++visitedCount > MAX_FOLDERS) {
      String limit = visitedCount > MAX_FOLDERS ? "200,000 folders" : "32 levels of folders";
      throw new InvalidInputException(LIMIT_EXCEEDED.at(Position.of(folder), limit));
    }
    Path realPath = snapshot.toRealPath(folder);
    if (ancestors.contains(realPath)) {
      return false;
    }
    ancestors.push(realPath);
    return true;
  }

  void leave() {
    ancestors.pop();
  }
}
