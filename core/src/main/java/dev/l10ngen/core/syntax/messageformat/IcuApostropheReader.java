package dev.l10ngen.core.syntax.messageformat;

/**
 * Reads the apostrophes of an ICU pattern, where an apostrophe starts quoted text only if a syntax
 * character follows it. One that hides a placeholder by mistake, as in {@code l'{name}}, is
 * reported and kept as a literal.
 */
final class IcuApostropheReader {
  private final IcuScanner scanner;
  private final PatternParseContext context;

  // This is true after a mistaken opening apostrophe, as in '{name}', so that the closing one is
  // kept as a literal too.
  private boolean expectsClosingApostrophe;

  IcuApostropheReader(IcuScanner scanner, PatternParseContext context) {
    this.scanner = scanner;
    this.context = context;
  }

  /**
   * Reads the apostrophe at the scanner's offset, and any text that it quotes.
   *
   * @param syntaxChars the characters that have a special meaning at this point of the pattern
   */
  void read(String syntaxChars, PatternTextBuilder builder) {
    int start = scanner.offset++;
    if (scanner.text.startsWith("'", scanner.offset)) {
      scanner.offset++;
      builder.add('\'');
      return;
    }
    boolean isClosing = expectsClosingApostrophe && scanner.text.charAt(start - 1) == '}';
    expectsClosingApostrophe = false;
    if (isClosing
        || scanner.isAtEnd()
        || syntaxChars.indexOf(scanner.text.charAt(scanner.offset)) < 0
        || reportIfMistake(start)) {
      builder.add('\'');
      return;
    }
    while (!scanner.isAtEnd()) {
      char c = scanner.text.charAt(scanner.offset++);
      if (c == '\'' && !scanner.text.startsWith("'", scanner.offset)) {
        return;
      }
      scanner.offset += c == '\'' ? 1 : 0;
      builder.add(c);
    }
  }

  private boolean reportIfMistake(int offset) {
    boolean followsLetter = offset > 0 && Character.isLetter(scanner.text.charAt(offset - 1));
    boolean neverClosed = scanner.text.indexOf('\'', offset + 1) < 0;
    String name = scanner.text.charAt(offset + 1) == '{' ? scanner.peekWordAt(offset + 2) : "";
    boolean hidesCount =
        scanner.text.charAt(offset + 1) == '#'
            && followsLetter
            && !isClosedAfterSyntaxChars(offset + 2);
    boolean isMistake =
        hidesCount
            || (!name.isEmpty()
                && ((context.isBase() || context.baseQuotes(name))
                    ? followsLetter || neverClosed
                    : context.baseUsesArgument(name)));
    if (isMistake) {
      context.reportLoneApostrophe(
          scanner.sourceText, offset, hidesCount ? "#" : "{" + name + "}", "''");
      expectsClosingApostrophe = !followsLetter;
    }
    return isMistake;
  }

  /** Returns whether only syntax characters come between {@code offset} and the next apostrophe. */
  private boolean isClosedAfterSyntaxChars(int offset) {
    int end = offset;
    while (end < scanner.text.length() && "{}#".indexOf(scanner.text.charAt(end)) >= 0) {
      end++;
    }
    return scanner.text.startsWith("'", end);
  }
}
