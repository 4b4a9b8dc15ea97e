package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a text palette, whose lines have the form {@code Name : value}. A comment starts with
 * {@code #} or {@code //}.
 */
final class TextPaletteReader {
  private static final Pattern LINE = Pattern.compile("[^\\n\\r\\u0085\\u2028\\u2029]+");
  private static final Pattern QUOTED_NAME = Pattern.compile("[\"'\u2018\u201C\u201E].*\\p{P}");

  private TextPaletteReader() {}

  static List<ColorDefinition> read(SourceFile file) throws InvalidInputException {
    List<ColorDefinition> definitions = new ArrayList<>();
    Matcher lines = LINE.matcher(file.content());
    while (lines.find()) {
      String line = trim(lines.group());
      if (!line.isEmpty() && !isCommentStart(line, 0)) {
        int start = lines.start() + lines.group().indexOf(line.charAt(0));
        definitions.add(parseDefinition(line, file.positionAt(start)));
        InputLimit.KEYS.check(definitions.size(), file.positionAt(start));
      }
    }
    return definitions;
  }

  private static ColorDefinition parseDefinition(String line, Position start)
      throws InvalidInputException {
    int colon = line.indexOf(':');
    int fullWidthColon = line.indexOf('\uFF1A');
    if (colon < 0) {
      throw new InvalidInputException(
          fullWidthColon < 0
              ? ColorProblems.MISSING_COLON.at(start)
              : ColorProblems.FULL_WIDTH_COLON.at(
                  start.file().positionAt(start.offset() + fullWidthColon)));
    }
    String name = trim(line.substring(0, colon));
    if (QUOTED_NAME.matcher(name).matches()) {
      throw new InvalidInputException(ColorProblems.QUOTED_NAME.at(start, name));
    }
    return new ColorDefinition(name, stripComment(trim(line.substring(colon + 1))), false, start);
  }

  private static String stripComment(String value) {
    for (int i = 1; i < value.length(); i++) {
      if (value.startsWith("//", i) || (isSpace(value.charAt(i - 1)) && isCommentStart(value, i))) {
        return trim(value.substring(0, i));
      }
    }
    return value;
  }

  private static boolean isCommentStart(String text, int index) {
    return text.startsWith("#", index) || text.startsWith("//", index);
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Returns whether the character is white space or invisible in an editor, such as a no-break
   * space or a byte-order mark left by concatenating files.
   */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }
}
