package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** The characters of one key and value, without the breaks that continue its lines. */
final class LogicalLine {
  private final SourceFile file;
  private final StringBuilder chars = new StringBuilder();
  private int[] offsets = new int[128];
  private Optional<Position> badEscape = Optional.empty();

  LogicalLine(SourceFile file) {
    this.file = file;
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  boolean isEmpty() {
    return chars.isEmpty();
  }

  void append(int offset) {
    if (chars.length() == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[chars.length()] = offset;
    chars.append(file.content().charAt(offset));
  }

  void dropLast() {
    chars.setLength(chars.length() - 1);
  }

  Property toProperty(String comment, int commentStart, int end) {
    int keyEnd = 0;
    while (keyEnd < chars.length() && !isSpace(chars.charAt(keyEnd)) && !isSeparator(keyEnd)) {
      keyEnd += chars.charAt(keyEnd) == '\\' ? 2 : 1;
    }
    int valueStart = afterSpace(keyEnd);
    if (valueStart < chars.length() && isSeparator(valueStart)) {
      valueStart = afterSpace(valueStart + 1);
    }
    Quote key = new Quote(unescaped(0, keyEnd), file.at(offsets[0]));
    // A value that starts on the next line is still reported on its key's.
    Quote value =
        new Quote(unescaped(valueStart, chars.length()), file.at(offsets[valueStart - 1] + 1));
    return new Property(key, value, comment, commentStart, end, badEscape);
  }

  private boolean isSeparator(int at) {
    return chars.charAt(at) == '=' || chars.charAt(at) == ':';
  }

  private int afterSpace(int start) {
    int at = start;
    while (at < chars.length() && isSpace(chars.charAt(at))) {
      at++;
    }
    return at;
  }

  private String unescaped(int start, int end) {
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
      } else if (badEscape.isEmpty()) {
        badEscape = Optional.of(file.at(offsets[at - 1]));
      }
    }
    return out.toString();
  }
}
