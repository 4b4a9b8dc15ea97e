package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@code Properties.load} reads, and keeps the positions and comments. */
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

  /** The JDK takes a file that is not UTF-8 for ISO-8859-1. */
  static InputFile withLatin1Fallback(InputFile file) {
    return file.withDefaultLegacyEncoding(StandardCharsets.ISO_8859_1);
  }

  /** In the file's order, with both of a key that stands twice. */
  static List<ParsedProperty> parse(SourceFile file) throws InvalidInputException {
    PropertiesParser parser = new PropertiesParser(file);
    while (parser.offset < parser.text.length()) {
      parser.parseLine();
    }
    return parser.properties;
  }

  /** Where the next line starts, given the end of one. */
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
        line.removeLastChar();
      }
      // After a backslash alone, the next line may still be a comment.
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
