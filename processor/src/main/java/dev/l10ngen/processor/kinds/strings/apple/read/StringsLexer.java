package dev.l10ngen.processor.kinds.strings.apple.read;

/** Splits a {@code .strings} file into tokens. It reports nothing: that is the parser's job. */
public final class StringsLexer {
  /** What a token is. */
  public enum Kind {
    QUOTED,
    WORD,
    /** One character that is none of the others. */
    SYMBOL,
    LINE_COMMENT,
    BLOCK_COMMENT,
    UNCLOSED_QUOTED,
    UNCLOSED_COMMENT,
    END
  }

  /**
   * One token.
   *
   * @param lineBreaks how many lie between it and the token before
   */
  public record Lexeme(Kind kind, int start, int end, int lineBreaks) {
    public boolean isComment() {
      return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    boolean isString() {
      return kind == Kind.QUOTED || kind == Kind.WORD;
    }
  }

  private final String source;
  private int next;

  public StringsLexer(String source) {
    this.source = source;
  }

  public Lexeme next() {
    int lineBreaks = 0;
    while (next < source.length() && isBlank(source.charAt(next))) {
      char c = source.charAt(next++);
      lineBreaks += c == '\n' || (c == '\r' && !source.startsWith("\n", next)) ? 1 : 0;
    }
    int start = next;
    Kind kind = next == source.length() ? Kind.END : token();
    return new Lexeme(kind, start, next, lineBreaks);
  }

  /** Gives up on the line that holds this offset. */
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

  private Kind token() {
    char c = source.charAt(next);
    if (c == '"' || c == '\'') {
      return quoted(c);
    }
    if (source.startsWith("//", next)) {
      next = endOfLine(next);
      return Kind.LINE_COMMENT;
    }
    if (source.startsWith("/*", next)) {
      int close = source.indexOf("*/", next + 2);
      next = close < 0 ? source.length() : close + 2;
      return close < 0 ? Kind.UNCLOSED_COMMENT : Kind.BLOCK_COMMENT;
    }
    if (!isWordPart(c)) {
      next += Character.charCount(source.codePointAt(next));
      return Kind.SYMBOL;
    }
    while (next < source.length() && isWordPart(source.charAt(next))) {
      next++;
    }
    return Kind.WORD;
  }

  private Kind quoted(char quote) {
    for (int i = next + 1; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == quote) {
        next = i + 1;
        return Kind.QUOTED;
      }
      if (c == '\\') {
        i++;
      }
    }
    next = source.length();
    return Kind.UNCLOSED_QUOTED;
  }

  private static boolean isWordPart(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || "_$/:.-".indexOf(c) >= 0);
  }

  /** Foundation's white space, and what editors leave behind: no-break spaces and stray marks. */
  private static boolean isBlank(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
