package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Position;

/**
 * A text as its author wrote it, with the file's escapes decoded, and the position where it starts.
 */
public record SourceText(String text, Position position) {

  /**
   * Returns the position in the file of the character at {@code index}, or the start of the text if
   * that character cannot be found.
   */
  public Position positionOfChar(int index) {
    if (index >= text.length()) {
      return position;
    }
    // Escapes shift the offsets, but the characters that start placeholders keep their order, so
    // this counts the occurrences of the character.
    char character = text.charAt(index);
    int fileOffset = position.offset() - 1;
    for (int i = text.indexOf(character);
        i >= 0 && i <= index;
        i = text.indexOf(character, i + 1)) {
      fileOffset = position.file().content().indexOf(character, fileOffset + 1);
      if (fileOffset < 0) {
        return position;
      }
    }
    return position.file().positionAt(fileOffset);
  }
}
