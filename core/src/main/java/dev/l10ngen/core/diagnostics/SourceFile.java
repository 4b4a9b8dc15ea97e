package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one input file. Two are equal when their paths are. */
public final class SourceFile {
  private final Path path;
  private final String content;
  // Built on first use: most files never need a line number.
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

  /** The place at a line and column, both counted from 1. */
  public Position positionAt(int line, int column) {
    int[] starts = lineStarts();
    return positionAt(
        starts[Math.max(0, Math.min(line, starts.length) - 1)] + Math.max(0, column - 1));
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {

      IntStream.Builder found = IntStream.builder().add(0);
      for (int i = 0; i < content.length(); i++) {
        char c = content.charAt(i);
        if (c == '\n' || (c == '\r' && !content.startsWith("\n", i + 1))) {
          found.add(i + 1);
        }
      }
      starts = found.build().toArray();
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
