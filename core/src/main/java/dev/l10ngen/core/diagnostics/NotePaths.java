package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;

/** Helps to word a note, which has no position. */
public final class NotePaths {
  private static final int MAX_SEGMENTS = 3;

  private NotePaths() {}

  /** The end of a path: enough to tell it from its namesakes, and the same on every machine. */
  public static String shortPath(Path path) {
    int count = path.getNameCount();
    return count == 0
        ? path.toString()
        : path.subpath(Math.max(0, count - MAX_SEGMENTS), count).toString().replace('\\', '/');
  }
}
