package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.model.SourceText;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** The characters of one key and value, without the breaks that continue its lines. */
final class PropertiesLogicalLine {
  private final SourceFile file;
  private final StringBuilder chars = new StringBuilder();
  private int[] fileOffsets = new int[128];
  private Optional<Position> invalidEscapePosition = Optional.empty();

  PropertiesLogicalLine(SourceFile file) {
    this.file = file;
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  boolean isEmpty() {
    return chars.isEmpty();
  }

  void append(int offset) {
    if (chars.length() == fileOffsets.length) {
      fileOffsets = Arrays.copyOf(fileOffsets, 2 * fileOffsets.length);
    }
    fileOffsets[chars.length()] = offset;
    chars.append(file.content().charAt(offset));
  }

  void removeLastChar() {
    chars.setLength(chars.length() - 1);
  }

  ParsedProperty toProperty(String comment, int commentStart, int end) {
    int keyEnd = 0;
    while (keyEnd < chars.length() && !isSpace(chars.charAt(keyEnd)) && !isSeparator(keyEnd)) {
      keyEnd += chars.charAt(keyEnd) == '\\' ? 2 : 1;
    }
    int valueStart = skipSpaces(keyEnd);
    if (valueStart < chars.length() && isSeparator(valueStart)) {
      valueStart = skipSpaces(valueStart + 1);
    }
    SourceText key = new SourceText(unescape(0, keyEnd), file.positionAt(fileOffsets[0]));
    // A value that starts on the next line is still reported on its key's.
    SourceText value =
        new SourceText(
            unescape(valueStart, chars.length()), file.positionAt(fileOffsets[valueStart - 1] + 1));
    return new ParsedProperty(key, value, comment, commentStart, end, invalidEscapePosition);
  }

  private boolean isSeparator(int at) {
    return chars.charAt(at) == '=' || chars.charAt(at) == ':';
  }

  private int skipSpaces(int start) {
    int at = start;
    while (at < chars.length() && isSpace(chars.charAt(at))) {
      at++;
    }
    return at;
  }

  private String unescape(int start, int end) {
    StringBuilder out = new StringBuilder(end - start);
    int at = start;
    while (at < end) {
      char c = chars.charAt(at++);
      if (c != '\\') {
        out.append(c);
      } else if (chars.charAt(at) != 'u') {
        char letter = chars.charAt(at++);
        int known = "tnrf".indexOf(letter);
        out.append(known < 0 ? letter : "\t\n\r\f".charAt(known));
      } else if (at + 5 <= end
          && chars.substring(at + 1, at + 5).chars().allMatch(HexFormat::isHexDigit)) {
        out.append((char) HexFormat.fromHexDigits(chars, at + 1, at + 5));
        at += 5;
      } else if (invalidEscapePosition.isEmpty()) {
        invalidEscapePosition = Optional.of(file.positionAt(fileOffsets[at - 1]));
      }
    }
    return out.toString();
  }
}
