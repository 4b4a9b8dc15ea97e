package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Position;

/** A text as its author wrote it, with the file's escapes read, and where it starts. */
public record SourceText(String text, Position position) {

  /** Where the sign at {@code index} of the text stands in the file; past the end, the text. */
  public Position positionOfChar(int index) {
    if (index >= text.length()) {
      return position;
    }
    // Escapes shift offsets, but leave the signs that start placeholders in order.
    char sign = text.charAt(index);
    int found = position.offset() - 1;
    for (int i = text.indexOf(sign); i >= 0 && i <= index; i = text.indexOf(sign, i + 1)) {
      found = position.file().content().indexOf(sign, found + 1);
      if (found < 0) {
        return position;
      }
    }
    return position.file().positionAt(found);
  }
}
