package dev.l10ngen.core.format.apple.read;

/**
 * Splits a {@code .strings} file into tokens. Reporting errors is left to {@link StringsParser}.
 */
public final class StringsLexer {
  /** The kinds of token. */
  public enum TokenKind {
    QUOTED,
    WORD,
    /** A single character that starts no other kind of token, such as {@code =} or {@code ;}. */
    SYMBOL,
    LINE_COMMENT,
    BLOCK_COMMENT,
    UNCLOSED_QUOTED,
    UNCLOSED_COMMENT,
    END
  }

  /**
   * A token and its offsets in the file.
   *
   * @param precedingLineBreaks the number of line breaks between the previous token and this one
   */
  public record StringsToken(TokenKind kind, int start, int end, int precedingLineBreaks) {
    public boolean isComment() {
      return kind == TokenKind.LINE_COMMENT || kind == TokenKind.BLOCK_COMMENT;
    }

    boolean isString() {
      return kind == TokenKind.QUOTED || kind == TokenKind.WORD;
    }
  }

  private final String source;
  private int next;

  public StringsLexer(String source) {
    this.source = source;
  }

  public StringsToken next() {
    int lineBreaks = 0;
    while (next < source.length() && isBlank(source.charAt(next))) {
      char c = source.charAt(next++);
      lineBreaks += c == '\n' || (c == '\r' && !source.startsWith("\n", next)) ? 1 : 0;
    }
    int start = next;
    TokenKind kind = next == source.length() ? TokenKind.END : scanToken();
    return new StringsToken(kind, start, next, lineBreaks);
  }

  /** Skips to the end of the line that contains {@code offset}, to recover from an error. */
  void resumeAfterLine(int offset) {
    next = endOfLine(offset);
  }

  int endOfLine(int offset) {
    int end = offset;
    while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private TokenKind scanToken() {
    char c = source.charAt(next);
    if (c == '"' || c == '\'') {
      return scanQuotedString(c);
    }
    if (source.startsWith("//", next)) {
      next = endOfLine(next);
      return TokenKind.LINE_COMMENT;
    }
    if (source.startsWith("/*", next)) {
      int close = source.indexOf("*/", next + 2);
      next = close < 0 ? source.length() : close + 2;
      return close < 0 ? TokenKind.UNCLOSED_COMMENT : TokenKind.BLOCK_COMMENT;
    }
    if (!isWordPart(c)) {
      next += Character.charCount(source.codePointAt(next));
      return TokenKind.SYMBOL;
    }
    while (next < source.length() && isWordPart(source.charAt(next))) {
      next++;
    }
    return TokenKind.WORD;
  }

  private TokenKind scanQuotedString(char quote) {
    for (int i = next + 1; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == quote) {
        next = i + 1;
        return TokenKind.QUOTED;
      }
      if (c == '\\') {
        i++;
      }
    }
    next = source.length();
    return TokenKind.UNCLOSED_QUOTED;
  }

  private static boolean isWordPart(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || "_$/:.-".indexOf(c) >= 0);
  }

  /**
   * Returns whether {@code c} is white space to Foundation, or an invisible character that editors
   * leave behind: a no-break or zero-width space, or a byte order mark.
   */
  private static boolean isBlank(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
