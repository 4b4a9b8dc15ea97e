package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.List;

/** Reads the backslash escapes of a {@code .strings} text as Foundation does. */
final class Escapes {
  private static final int MOST_WARNINGS = 10;
  private static final String LETTERS = "abfnrtv";
  private static final String CONTROLS = "\007\b\f\n\r\t\013";
  // Octal escapes from 200 on are in the NeXTSTEP encoding.
  private static final String NEXTSTEP =
      "\u00A0ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖÙÚÛÜÝÞµ×÷©¡¢£⁄¥ƒ§¤’“«‹›ﬁﬂ®–†‡·¦¶•‚„”»…‰¬¿"
          + "¹ˋ´ˆ˜¯˘˙¨²˚¸³˝˛ˇ—±¼½¾àáâãäåçèéêëìÆíªîïðñŁØŒºòóôõöæùúûıüýłøœßþÿ\0\0";

  private final SourceFile file;
  private final String source;
  private final int end;
  private final List<Finding> findings;
  private final StringBuilder text = new StringBuilder();
  private int next;
  private int warnings;

  private Escapes(SourceFile file, int start, int end, List<Finding> findings) {
    this.file = file;
    this.source = file.content();
    this.next = start;
    this.end = end;
    this.findings = findings;
  }

  /** The text between two offsets. Line ends in it become {@code \n}, however they were saved. */
  static String read(SourceFile file, int start, int end, List<Finding> findings) {
    String raw = file.content().substring(start, end);
    return raw.indexOf('\\') < 0 && raw.indexOf('\r') < 0
        ? raw
        : new Escapes(file, start, end, findings).read();
  }

  private String read() {
    while (next < end) {
      char c = source.charAt(next++);
      if (c == '\\' && next < end) {
        escape();
      } else if (c != '\r') {
        text.append(c);
      } else if (!source.startsWith("\n", next)) {
        text.append('\n');
      }
    }
    return text.toString();
  }

  private void escape() {
    int start = next - 1;
    char c = source.charAt(next);
    if (c >= '0' && c <= '7') {
      int code = digits(8, 3) & 0xFF;
      text.append(code < 0x80 ? (char) code : NEXTSTEP.charAt(code - 0x80));
    } else if (c != '\r') {
      next++;
      if (c == 'U') {
        text.append((char) digits(16, 4));
      } else if (LETTERS.indexOf(c) >= 0) {
        text.append(CONTROLS.charAt(LETTERS.indexOf(c)));
      } else if (c != 'u' || !lowerCaseUnicode(start)) {
        text.append(c);
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
          warn(start, "\\" + source.substring(start, next) + " for a backslash");
        }
      }
    }
  }

  /** Foundation knows only a capital U, but what the author meant is plain. */
  private boolean lowerCaseUnicode(int start) {
    int first = next;
    int code = digits(16, 4);
    if (next - first < 4) {
      next = first;
      return false;
    }
    text.append((char) code);
    warn(start, "\\U" + source.substring(first, next));
    return true;
  }

  private void warn(int start, String replacement) {
    if (++warnings > MOST_WARNINGS) {
      return;
    }
    String written = source.substring(start, next);
    findings.add(
        ReadProblems.UNKNOWN_ESCAPE.at(file.at(start), written, written.substring(1), replacement));
  }

  private int digits(int radix, int most) {
    int value = 0;
    for (int i = 0; i < most && next < end && source.charAt(next) < 0x80; i++) {
      int digit = Character.digit(source.charAt(next), radix);
      if (digit < 0) {
        break;
      }
      value = value * radix + digit;
      next++;
    }
    return value;
  }
}
