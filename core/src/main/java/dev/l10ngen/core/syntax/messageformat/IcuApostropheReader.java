package dev.l10ngen.core.syntax.messageformat;

/** Reads apostrophes as ICU does, where one quotes only if a sign of the syntax follows it. */
final class IcuApostropheReader {
  private final IcuScanner scanner;
  private final PatternParseContext context;

  // Whether the last slip stood before a word, as in '{name}', and so has a partner after it.
  private boolean expectsClosingApostrophe;

  IcuApostropheReader(IcuScanner in, PatternParseContext reading) {
    this.scanner = in;
    this.context = reading;
  }

  /** Reads the apostrophe here, and what it quotes. {@code signs} have a meaning at this place. */
  void read(String signs, PatternTextBuilder pieces) {
    int start = scanner.offset++;
    if (scanner.text.startsWith("'", scanner.offset)) {
      scanner.offset++;
      pieces.add('\'');
      return;
    }
    boolean partner = expectsClosingApostrophe && scanner.text.charAt(start - 1) == '}';
    expectsClosingApostrophe = false;
    if (partner
        || scanner.isAtEnd()
        || signs.indexOf(scanner.text.charAt(scanner.offset)) < 0
        || reportIfMistake(start)) {
      pieces.add('\'');
      return;
    }
    while (!scanner.isAtEnd()) {
      char c = scanner.text.charAt(scanner.offset++);
      if (c == '\'' && !scanner.text.startsWith("'", scanner.offset)) {
        return;
      }
      scanner.offset += c == '\'' ? 1 : 0;
      pieces.add(c);
    }
  }

  private boolean reportIfMistake(int at) {
    boolean elision = at > 0 && Character.isLetter(scanner.text.charAt(at - 1));
    boolean neverClosed = scanner.text.indexOf('\'', at + 1) < 0;
    String name = scanner.text.charAt(at + 1) == '{' ? scanner.peekWordAt(at + 2) : "";
    boolean count =
        scanner.text.charAt(at + 1) == '#' && elision && !isClosedAfterSyntaxChars(at + 2);
    boolean slip =
        count
            || (!name.isEmpty()
                && (context.isBase() ? elision || neverClosed : context.baseUsesArgument(name)));
    if (slip) {
      context.reportLoneApostrophe(scanner.sourceText, at, count ? "#" : "{" + name + "}", "''");
      expectsClosingApostrophe = !elision;
    }
    return slip;
  }

  /** Whether only signs stand between here and a closing apostrophe. */
  private boolean isClosedAfterSyntaxChars(int at) {
    int end = at;
    while (end < scanner.text.length() && "{}#".indexOf(scanner.text.charAt(end)) >= 0) {
      end++;
    }
    return scanner.text.startsWith("'", end);
  }
}
