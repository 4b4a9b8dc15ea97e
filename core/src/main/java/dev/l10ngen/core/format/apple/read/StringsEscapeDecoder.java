package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.List;

/** Decodes the backslash escapes in a {@code .strings} text as Foundation does. */
final class StringsEscapeDecoder {
  private static final int MAX_WARNINGS = 10;
  private static final String ESCAPE_LETTERS = "abfnrtv";
  private static final String CONTROL_CHARACTERS = "\007\b\f\n\r\t\013";
  // Octal escapes from \200 upwards are in the NeXTSTEP encoding.
  private static final String NEXTSTEP_CHARACTERS =
      "\u00A0ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖÙÚÛÜÝÞµ×÷©¡¢£⁄¥ƒ§¤’“«‹›ﬁﬂ®–†‡·¦¶•‚„”»…‰¬¿"
          + "¹ˋ´ˆ˜¯˘˙¨²˚¸³˝˛ˇ—±¼½¾àáâãäåçèéêëìÆíªîïðñŁØŒºòóôõöæùúûıüýłøœßþÿ\0\0";

  private final SourceFile file;
  private final String source;
  private final int end;
  private final List<Finding> findings;
  private final StringBuilder text = new StringBuilder();
  private int offset;
  private int warningCount;

  private StringsEscapeDecoder(SourceFile file, int start, int end, List<Finding> findings) {
    this.file = file;
    this.source = file.content();
    this.offset = start;
    this.end = end;
    this.findings = findings;
  }

  /** Returns the decoded text between two offsets. Every kind of line ending becomes {@code \n}. */
  static String decode(SourceFile file, int start, int end, List<Finding> findings) {
    String raw = file.content().substring(start, end);
    return raw.indexOf('\\') < 0 && raw.indexOf('\r') < 0
        ? raw
        : new StringsEscapeDecoder(file, start, end, findings).decode();
  }

  private String decode() {
    while (offset < end) {
      char c = source.charAt(offset++);
      if (c == '\\' && offset < end) {
        decodeEscape();
      } else if (c != '\r') {
        text.append(c);
      } else if (!source.startsWith("\n", offset)) {
        text.append('\n');
      }
    }
    return text.toString();
  }

  private void decodeEscape() {
    int start = offset - 1;
    char c = source.charAt(offset);
    if (c >= '0' && c <= '7') {
      int code = readDigits(8, 3) & 0xFF;
      text.append(code < 0x80 ? (char) code : NEXTSTEP_CHARACTERS.charAt(code - 0x80));
    } else if (c != '\r') {
      offset++;
      if (c == 'U') {
        text.append((char) readDigits(16, 4));
      } else if (ESCAPE_LETTERS.indexOf(c) >= 0) {
        text.append(CONTROL_CHARACTERS.charAt(ESCAPE_LETTERS.indexOf(c)));
      } else if (c != 'u' || !tryDecodeLowerCaseUnicode(start)) {
        text.append(c);
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
          warn(start, "\\" + source.substring(start, offset) + " for a backslash");
        }
      }
    }
  }

  /**
   * Decodes a Unicode escape with a lower-case "u", and warns about it. Foundation only accepts a
   * capital "U", but the intent is clear.
   */
  private boolean tryDecodeLowerCaseUnicode(int start) {
    int firstDigit = offset;
    int code = readDigits(16, 4);
    if (offset - firstDigit < 4) {
      offset = firstDigit;
      return false;
    }
    text.append((char) code);
    warn(start, "\\U" + source.substring(firstDigit, offset));
    return true;
  }

  private void warn(int start, String replacement) {
    if (++warningCount > MAX_WARNINGS) {
      return;
    }
    String written = source.substring(start, offset);
    findings.add(
        AppleReadProblems.UNKNOWN_ESCAPE.at(
            file.positionAt(start), written, written.substring(1), replacement));
  }

  private int readDigits(int radix, int maxDigits) {
    int value = 0;
    for (int i = 0; i < maxDigits && offset < end && source.charAt(offset) < 0x80; i++) {
      int digit = Character.digit(source.charAt(offset), radix);
      if (digit < 0) {
        break;
      }
      value = value * radix + digit;
      offset++;
    }
    return value;
  }
}
