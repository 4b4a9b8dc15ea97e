package dev.l10ngen.core.usage.code;

import java.util.Set;

/**
 * Recognizes Swift's regex literals, such as {@code /[a-z]+/} and {@code #/a/b/#}. They can contain
 * quotes and comment markers that start nothing.
 */
final class SwiftRegexLiterals {
  private static final int MAX_LENGTH = 5_000;
  private static final String BEFORE_EXPRESSION = "(,=:[{;!&|?~\n\r";
  private static final Set<String> KEYWORDS_BEFORE_EXPRESSION =
      Set.of("return", "case", "try", "await", "in", "where", "if", "while", "guard");

  private SwiftRegexLiterals() {}

  /**
   * Returns the offset after the closing slash of the literal whose first slash is at {@code
   * start}, or -1 if none starts there.
   */
  static int findEnd(String code, int start) {
    int hashesStart = start;
    while (hashesStart > 0 && code.charAt(hashesStart - 1) == '#') {
      hashesStart--;
    }
    String hashes = code.substring(hashesStart, start);
    if (hashes.isEmpty() && !canStartBareLiteral(code, start)) {
      return -1;
    }
    int offset = start + 1;
    while (offset < Math.min(code.length(), start + MAX_LENGTH)) {
      char c = code.charAt(offset);
      if (c == '/' && code.startsWith(hashes, offset + 1)) {
        // A bare literal cannot end in a space, which tells it from two operators on one line.
        return hashes.isEmpty() && code.charAt(offset - 1) == ' ' && code.charAt(offset - 2) != '\\'
            ? -1
            : offset + 1;
      }
      if (hashes.isEmpty() && (c == '\n' || c == '\r')) {
        return -1;
      }
      offset += c == '\\' ? 2 : 1;
    }
    return -1;
  }

  private static boolean canStartBareLiteral(String code, int start) {
    if (start + 1 == code.length() || "/* \t\r\n),".indexOf(code.charAt(start + 1)) >= 0) {
      return false;
    }
    int end = start;
    while (end > 0 && (code.charAt(end - 1) == ' ' || code.charAt(end - 1) == '\t')) {
      end--;
    }
    int wordStart = end;
    while (wordStart > 0 && Character.isJavaIdentifierPart(code.charAt(wordStart - 1))) {
      wordStart--;
    }
    // In a!/b, the mark unwraps an operand, and the slash divides it.
    boolean followsOperand = end == start && code.startsWith("!", end - 1);
    return end == 0
        || (BEFORE_EXPRESSION.indexOf(code.charAt(end - 1)) >= 0 && !followsOperand)
        || KEYWORDS_BEFORE_EXPRESSION.contains(code.substring(wordStart, end));
  }
}
