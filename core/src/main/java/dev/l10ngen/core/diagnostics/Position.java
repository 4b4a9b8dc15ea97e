package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;

/**
 * A location in an input file, as an offset into its text. A folder, or a file with no text to
 * show, is always located at line 1.
 */
public record Position(SourceFile file, int offset) {
  /** Returns a position that refers to a whole file or folder. */
  public static Position of(Path path) {
    return new SourceFile(path, "").positionAt(0);
  }

  public Path path() {
    return file.path();
  }

  /** Returns the line number, starting at 1. */
  public int line() {
    return file.lineOf(offset);
  }

  /** Returns the column in UTF-16 code units, starting at 1. */
  public int column() {
    return offset - file.startOfLine(line()) + 1;
  }

  @Override
  public String toString() {
    return path() + ":" + line() + ":" + column();
  }
}
