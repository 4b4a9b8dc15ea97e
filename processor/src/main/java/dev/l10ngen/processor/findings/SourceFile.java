package dev.l10ngen.processor.findings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one input file. Two are equal when their paths are. */
public final class SourceFile {
  private static final int LARGE = 500_000;

  private final Path path;
  private final int length;
  private volatile @Nullable String content;
  private volatile @Nullable PackedText packed;
  // Built on first use: most files never need a line number.
  private volatile int @Nullable [] lineStarts;

  public SourceFile(Path path, String content) {
    this.path = path;
    this.content = content;
    length = content.length();
  }

  public Path path() {
    return path;
  }

  public String content() {
    String text = content;
    return text != null ? text : Objects.requireNonNull(packed).text();
  }

  /**
   * Says that the text is now needed only to show a finding, so that a large one takes less room.
   */
  public void setAside() {
    String text = content;
    if (text != null && length > LARGE) {
      packed = new PackedText(text);
      content = null;
    }
  }

  public Position at(int offset) {
    return new Position(this, Math.max(0, Math.min(offset, length)));
  }

  /** The place at a line and column, both counted from 1. */
  public Position at(int line, int column) {
    int[] starts = lineStarts();
    return at(starts[Math.max(0, Math.min(line, starts.length) - 1)] + Math.max(0, column - 1));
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
      String text = content();
      IntStream.Builder found = IntStream.builder().add(0);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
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
