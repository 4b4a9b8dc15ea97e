package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;

/**
 * Shortens file paths for the notes of a {@link Report}, which have no {@link Position} and so name
 * files in their text.
 */
public final class NotePaths {
  private static final int MAX_SEGMENTS = 3;

  private NotePaths() {}

  /**
   * Returns the last three segments of a path. That is enough to distinguish files with the same
   * name, and is the same on every machine.
   */
  public static String shortPath(Path path) {
    int count = path.getNameCount();
    return count == 0
        ? path.toString()
        : path.subpath(Math.max(0, count - MAX_SEGMENTS), count).toString().replace('\\', '/');
  }
}
