package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The path and decoded text of one input file, which maps offsets to lines. Two instances are equal
 * if their paths are.
 */
public final class SourceFile {
  private final Path path;
  private final String content;
  // The array is built on first use, because most files never need a line number.
  private volatile int @Nullable [] lineStarts;

  public SourceFile(Path path, String content) {
    this.path = path;
    this.content = content;
  }

  public Path path() {
    return path;
  }

  public String content() {
    return content;
  }

  public Position positionAt(int offset) {
    return new Position(this, Math.max(0, Math.min(offset, content.length())));
  }

  /** Returns the position at a line and column, both starting at 1. */
  public Position positionAt(int line, int column) {
    int[] starts = lineStarts();
    return positionAt(
        starts[Math.max(0, Math.min(line, starts.length) - 1)] + Math.max(0, column - 1));
  }

  int lineOf(int offset) {
    int index = Arrays.binarySearch(lineStarts(), offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {

      IntStream.Builder offsets = IntStream.builder().add(0);
      for (int i = 0; i < content.length(); i++) {
        char c = content.charAt(i);
        if (c == '\n' || (c == '\r' && !content.startsWith("\n", i + 1))) {
          offsets.add(i + 1);
        }
      }
      starts = offsets.build().toArray();
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceFile file && path.equals(file.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
