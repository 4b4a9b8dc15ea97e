package dev.l10ngen.processor.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Visible;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;

/** Writes users' text into source code so that it stays text. */
public final class Literals {
  private static final int LONGEST_COMMENT = 400;

  private Literals() {}

  public static String swift(String text) {
    // A Swift string cannot hold half a surrogate pair.
    return quoted(text, "", c -> "\\u{" + Integer.toHexString(whole(c)) + "}");
  }

  public static String withoutQuotes(String literal) {
    return literal.substring(1, literal.length() - 1);
  }

  /** A question mark is escaped because two of them start a trigraph. */
  public static String objectiveC(String text) {
    return "@"
        + quoted(
            text,
            text.contains("??") ? "?" : "",
            c -> {
              StringBuilder octal = new StringBuilder();
              for (byte each : Character.toString(whole(c)).getBytes(UTF_8)) {
                octal.append(String.format(Locale.ROOT, "\\%03o", each & 0xFF));
              }
              return octal.toString();
            });
  }

  /** Good for Java, JavaScript and TypeScript too. */
  public static String json(String text) {
    return quoted(text, "", Literals::unicodeEscape);
  }

  public static String kotlin(String text) {
    return quoted(text, "$", Literals::unicodeEscape);
  }

  public static String xml(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'\t\n\r".indexOf(c) >= 0 || Visible.isHidden(c)) {
                boolean allowed = c >= ' ' ? c < 0xFFFE : "\t\n\r".indexOf(c) >= 0;
                escaped.append("&#").append(allowed ? whole(c) : 0xFFFD).append(';');
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }

  /** A whole comment. Two hyphens would end it, so they are parted. */
  public static String xmlComment(String visibleText) {
    return "<!-- " + visibleText.replaceAll("-(?=-)", "- ") + " -->";
  }

  /** Text that can follow {@code //} and stay a comment. In C, a last backslash would not. */
  public static String lineComment(String text) {
    String line = Visible.of(Visible.shorten(text, LONGEST_COMMENT));
    return line.stripTrailing().endsWith("\\") ? line + "." : line;
  }

  /** Text that neither opens nor closes a block comment, even where Java reads escapes first. */
  public static String blockComment(String text) {
    return lineComment(text).replace("*/", "* /").replace("/*", "/ *").replace("\\u", "\\ u");
  }

  private static String quoted(String text, String special, IntFunction<String> hidden) {
    StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
    int copied = 0;
    int next = 0;
    while (next < text.length()) {
      int c = text.codePointAt(next);
      int start = next;
      next += Character.charCount(c);
      if (c == '"' || c == '\\' || special.indexOf(c) >= 0) {
        literal.append(text, copied, start).append('\\').append((char) c);
        copied = next;
      } else if ((c < ' ' || c > '~') && Visible.isHidden(c)) {
        int usual = "\n\r\t".indexOf(c);
        literal.append(text, copied, start);
        literal.append(usual < 0 ? hidden.apply(c) : "\\" + "nrt".charAt(usual));
        copied = next;
      }
    }
    return literal.append(text.substring(copied)).append('"').toString();
  }

  private static String unicodeEscape(int c) {
    return "\\u" + HexFormat.of().toHexDigits((char) c);
  }

  private static int whole(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? 0xFFFD : c;
  }
}
