package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses a {@code .properties} file as {@code Properties.load} does, but keeps positions and
 * comments.
 */
final class PropertiesParser {
  private final SourceFile file;
  private final String text;
  private final List<ParsedProperty> properties = new ArrayList<>();
  private final List<String> commentLines = new ArrayList<>();
  private int commentStart;
  private int offset;

  private PropertiesParser(SourceFile file) {
    this.file = file;
    this.text = file.content();
  }

  /** Returns the file set to decode as ISO-8859-1 if it is not valid UTF-8, as the JDK does. */
  static InputFile withLatin1Fallback(InputFile file) {
    return file.withDefaultLegacyEncoding(StandardCharsets.ISO_8859_1);
  }

  /** Returns the properties in file order, including every definition of a duplicate key. */
  static List<ParsedProperty> parse(SourceFile file) throws InvalidInputException {
    PropertiesParser parser = new PropertiesParser(file);
    while (parser.offset < parser.text.length()) {
      parser.parseLine();
    }
    return parser.properties;
  }

  /** Returns the offset of the line after the one that ends at {@code end}. */
  static int nextLineStart(String text, int end) {
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  private void parseLine() throws InvalidInputException {
    commentStart = commentLines.isEmpty() ? offset : commentStart;
    skipSpaces();
    if (text.startsWith("#", offset) || text.startsWith("!", offset)) {
      int start = offset + 1;
      while (!isAtLineEnd()) {
        offset++;
      }
      commentLines.add(text.substring(start, offset).strip());
    } else {
      PropertiesLogicalLine line = readLogicalLine();
      if (!line.isEmpty()) {
        properties.add(
            line.toProperty(String.join("\n", commentLines).strip(), commentStart, offset));
        InputLimit.KEYS.check(properties.size(), file.positionAt(offset));
      }
      commentLines.clear();
    }
    offset = nextLineStart(text, offset);
  }

  private PropertiesLogicalLine readLogicalLine() {
    PropertiesLogicalLine line = new PropertiesLogicalLine(file);
    while (true) {
      boolean escaped = false;
      while (!isAtLineEnd()) {
        escaped = !escaped && text.charAt(offset) == '\\';
        line.append(offset++);
      }
      if (escaped) {
        line.removeBackslash();
      }
      // A line with only a backslash is not continued, because the next line may still be a
      // comment.
      if (!escaped || line.isEmpty() || nextLineStart(text, offset) == text.length()) {
        return line;
      }
      offset = nextLineStart(text, offset);
      skipSpaces();
    }
  }

  private void skipSpaces() {
    while (offset < text.length() && PropertiesLogicalLine.isSpace(text.charAt(offset))) {
      offset++;
    }
  }

  private boolean isAtLineEnd() {
    return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
