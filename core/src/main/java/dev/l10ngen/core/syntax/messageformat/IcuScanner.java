package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TextSpan;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over an ICU pattern that reads its words, numbers and punctuation. */
final class IcuScanner {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
  private static final Pattern SPACE =
      Pattern.compile("[\\t-\\r \\x85\\u200E\\u200F\\u2028\\u2029]*+");

  final SourceText sourceText;
  final String text;
  int offset;

  IcuScanner(SourceText sourceText) {
    this.sourceText = sourceText;
    this.text = sourceText.text();
  }

  boolean isAtEnd() {
    return offset >= text.length();
  }

  /**
   * Skips white space, then consumes {@code expected} if it comes next, and returns whether it did.
   */
  boolean accept(String expected) {
    consume(SPACE);
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** Skips white space and reads a name or keyword, or returns "" if there is none. */
  String readWord() {
    consume(SPACE);
    return consume(WORD);
  }

  /** Returns the word at {@code start}, or "" if there is none, without moving the cursor. */
  String peekWordAt(int start) {
    Matcher word = WORD.matcher(text).region(start, text.length());
    return word.lookingAt() ? word.group() : "";
  }

  /** Skips white space and reads a number, or returns "" if there is none. */
  String readNumber() {
    consume(SPACE);
    return consume(NUMBER);
  }

  /**
   * Reads an argument's style and consumes the closing brace, or returns empty if that is missing.
   */
  Optional<String> readStyle() {
    int start = offset;
    int braceDepth = 0;
    boolean quoted = false;
    while (!isAtEnd()) {
      char c = text.charAt(offset++);
      quoted ^= c == '\'';
      braceDepth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
      if (braceDepth < 0) {
        return Optional.of(text.substring(start, offset - 1));
      }
    }
    return Optional.empty();
  }

  TextSpan spanFrom(int start) {
    return new TextSpan(sourceText, start, offset);
  }

  private String consume(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(offset, text.length());
    if (!found.lookingAt()) {
      return "";
    }
    offset = found.end();
    return found.group();
  }
}
