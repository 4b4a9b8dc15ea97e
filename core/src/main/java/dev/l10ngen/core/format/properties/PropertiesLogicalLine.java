package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One logical line of a {@code .properties} file: a key and its value, with continuation lines
 * joined. It remembers each character's offset in the file, so that findings have exact positions.
 */
final class PropertiesLogicalLine {
  private final SourceFile file;
  private final StringBuilder chars = new StringBuilder();
  private final List<ParsedProperty.Continuation> continuations = new ArrayList<>(0);
  private final Map<Integer, Integer> backslashOffsetsByIndex = new HashMap<>();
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

  void removeBackslash() {
    chars.setLength(chars.length() - 1);
    backslashOffsetsByIndex.putIfAbsent(chars.length(), fileOffsets[chars.length()]);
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
    continuations.clear();
    // The value's position directly follows the separator, so that a value that starts on the next
    // line is still reported on the line of its key.
    SourceText value =
        new SourceText(
            unescape(valueStart, chars.length()), file.positionAt(fileOffsets[valueStart - 1] + 1));
    return new ParsedProperty(
        key, value, comment, commentStart, end, invalidEscapePosition, List.copyOf(continuations));
  }

  private boolean isSeparator(int index) {
    return chars.charAt(index) == '=' || chars.charAt(index) == ':';
  }

  private int skipSpaces(int start) {
    int index = start;
    while (index < chars.length() && isSpace(chars.charAt(index))) {
      index++;
    }
    return index;
  }

  private String unescape(int start, int end) {
    StringBuilder out = new StringBuilder(end - start);
    int index = start;
    while (index < end) {
      Integer backslash =
          backslashOffsetsByIndex.isEmpty() ? null : backslashOffsetsByIndex.get(index);
      if (backslash != null) {
        continuations.add(
            new ParsedProperty.Continuation(file.positionAt(backslash), out.length()));
      }
      char c = chars.charAt(index++);
      if (c != '\\') {
        out.append(c);
      } else if (chars.charAt(index) != 'u') {
        char letter = chars.charAt(index++);
        int escapeIndex = "tnrf".indexOf(letter);
        out.append(escapeIndex < 0 ? letter : "\t\n\r\f".charAt(escapeIndex));
      } else if (index + 5 <= end
          && chars.substring(index + 1, index + 5).chars().allMatch(HexFormat::isHexDigit)) {
        out.append((char) HexFormat.fromHexDigits(chars, index + 1, index + 5));
        index += 5;
      } else if (invalidEscapePosition.isEmpty()) {
        invalidEscapePosition = Optional.of(file.positionAt(fileOffsets[index - 1]));
      }
    }
    return out.toString();
  }
}
