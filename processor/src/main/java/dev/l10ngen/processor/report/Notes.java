package dev.l10ngen.processor.report;

import java.nio.file.Path;

/** Helps to word a note, which has no position. */
public final class Notes {
  private static final int PARTS = 3;

  private Notes() {}

  /** The end of a path: enough to tell it from its namesakes, and the same on every machine. */
  public static String shortPath(Path path) {
    int count = path.getNameCount();
    return count == 0
        ? path.toString()
        : path.subpath(Math.max(0, count - PARTS), count).toString().replace('\\', '/');
  }
}
