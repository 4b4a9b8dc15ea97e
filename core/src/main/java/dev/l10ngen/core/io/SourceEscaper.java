package dev.l10ngen.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.DisplayText;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Escapes the user's text for the string literals and comments of generated files, so that it
 * cannot be interpreted as code.
 */
public final class SourceEscaper {
  private static final int MAX_COMMENT_LENGTH = 400;

  private SourceEscaper() {}

  public static String swiftLiteral(String text) {
    // A Swift string cannot contain half of a surrogate pair.
    return quote(text, "", c -> "\\u{" + Integer.toHexString(replaceLoneSurrogate(c)) + "}");
  }

  public static String stripQuotes(String literal) {
    return literal.substring(1, literal.length() - 1);
  }

  /**
   * Returns an Objective-C string literal. Question marks are escaped if two in a row could start a
   * trigraph.
   */
  public static String objectiveCLiteral(String text) {
    return "@"
        + quote(
            text,
            text.contains("??") ? "?" : "",
            c -> {
              StringBuilder octal = new StringBuilder();
              for (byte utf8Byte : Character.toString(replaceLoneSurrogate(c)).getBytes(UTF_8)) {
                octal.append(String.format(Locale.ROOT, "\\%03o", utf8Byte & 0xFF));
              }
              return octal.toString();
            });
  }

  /** Returns a JSON string literal, which is also valid in Java, JavaScript and TypeScript. */
  public static String jsonLiteral(String text) {
    return quote(text, "", SourceEscaper::unicodeEscape);
  }

  public static String kotlinLiteral(String text) {
    return quote(text, "$", SourceEscaper::unicodeEscape);
  }

  public static String escapeXml(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'\t\n\r".indexOf(c) >= 0 || DisplayText.isInvisible(c)) {
                escaped.append("&#").append(isXmlCharacter(c) ? c : 0xFFFD).append(';');
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }

  /** Returns whether XML 1.0 allows this code point, even as a character reference. */
  public static boolean isXmlCharacter(int c) {
    return c < ' '
        ? "\t\n\r".indexOf(c) >= 0
        : c != 0xFFFE && c != 0xFFFF && replaceLoneSurrogate(c) == c;
  }

  /**
   * Returns a complete XML comment. Consecutive hyphens are separated, because they would end it.
   */
  public static String xmlComment(String visibleText) {
    return "<!-- " + visibleText.replaceAll("-(?=-)", "- ") + " -->";
  }

  /**
   * Escapes text for a {@code //} comment. A full stop follows a trailing backslash, which in C
   * would continue the comment on the next line.
   */
  public static String escapeLineComment(String text) {
    String line = DisplayText.escape(DisplayText.truncate(text, MAX_COMMENT_LENGTH));
    return line.stripTrailing().endsWith("\\") ? line + "." : line;
  }

  /**
   * Escapes text so that it neither opens nor closes a block comment, even in Java, which decodes
   * Unicode escapes first.
   */
  public static String escapeBlockComment(String text) {
    return escapeLineComment(text).replace("*/", "* /").replace("/*", "/ *").replace("\\u", "\\ u");
  }

  private static String quote(
      String text, String extraEscapedChars, IntFunction<String> escapeInvisible) {
    StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
    int copied = 0;
    int next = 0;
    while (next < text.length()) {
      int c = text.codePointAt(next);
      int start = next;
      next += Character.charCount(c);
      if (c == '"' || c == '\\' || extraEscapedChars.indexOf(c) >= 0) {
        literal.append(text, copied, start).append('\\').append((char) c);
        copied = next;
      } else if ((c < ' ' || c > '~') && DisplayText.isInvisible(c)) {
        int shortEscapeIndex = "\n\r\t".indexOf(c);
        literal.append(text, copied, start);
        literal.append(
            shortEscapeIndex < 0
                ? escapeInvisible.apply(c)
                : "\\" + "nrt".charAt(shortEscapeIndex));
        copied = next;
      }
    }
    return literal.append(text.substring(copied)).append('"').toString();
  }

  private static String unicodeEscape(int c) {
    return "\\u" + HexFormat.of().toHexDigits((char) c);
  }

  private static int replaceLoneSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? 0xFFFD : c;
  }
}
