package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;

/** A place in a file. A file or folder with no text to show has only its first line. */
public record Position(SourceFile file, int offset) {
  /** A file or folder as a whole. */
  public static Position of(Path path) {
    return new SourceFile(path, "").positionAt(0);
  }

  public Path path() {
    return file.path();
  }

  /** Counted from 1. */
  public int line() {
    return file.lineOf(offset);
  }

  /** Counted from 1, in UTF-16 units. */
  public int column() {
    return offset - file.startOfLine(line()) + 1;
  }

  @Override
  public String toString() {
    return path() + ":" + line() + ":" + column();
  }
}
