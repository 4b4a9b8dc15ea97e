package dev.l10ngen.processor.migrate.java;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The changes to one file. Every character outside them stays as it is. */
final class SourceEdits {
  private record Edit(int start, int end, String replacement) {}

  private final String content;
  private final List<Edit> edits = new ArrayList<>();
  private final BitSet removed = new BitSet();

  SourceEdits(String content) {
    this.content = content;
  }

  void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement));
    removed.set(start, end);
  }

  boolean isRemoved(int offset) {
    return removed.get(offset);
  }

  /**
   * Removes a declaration, with its line if nothing else is on it, and with one of two blank lines
   * around it.
   */
  void removeDeclaration(int start, int end) {
    int lineStart = content.lastIndexOf('\n', start - 1) + 1;
    int lineEnd = content.indexOf('\n', end) + 1;
    if (lineEnd == 0
        || !content.substring(lineStart, start).isBlank()
        || !content.substring(end, lineEnd).matches("\\s*+(?://\\s*+\\$NON-NLS.*+\\s*+)?")) {
      replace(start, end, "");
      return;
    }
    String previousLine =
        content.substring(content.lastIndexOf('\n', lineStart - 2) + 1, lineStart).strip();
    int nextEnd = content.indexOf('\n', lineEnd) + 1;
    boolean leavesGap =
        (previousLine.isEmpty() || previousLine.endsWith("{"))
            && nextEnd > 0
            && content.substring(lineEnd, nextEnd).isBlank();
    replace(lineStart, leavesGap ? nextEnd : lineEnd, "");
  }

  String lineBreak() {
    return content.contains("\r\n") ? "\r\n" : "\n";
  }

  String apply() {
    StringBuilder result = new StringBuilder(content.length());
    int copied = 0;
    for (Edit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
            .toList()) {
      result.append(content, copied, Math.max(copied, edit.start())).append(edit.replacement());
      copied = Math.max(copied, edit.end());
    }
    return result.append(content, copied, content.length()).toString();
  }
}
