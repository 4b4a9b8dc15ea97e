package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TextSpan;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in an ICU pattern, and the words and numbers that stand there. */
final class IcuScanner {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
  private static final Pattern SPACE =
      Pattern.compile("[\\t-\\r \\x85\\u200E\\u200F\\u2028\\u2029]*+");

  final SourceText sourceText;
  final String text;
  int offset;

  IcuScanner(SourceText quote) {
    this.sourceText = quote;
    this.text = quote.text();
  }

  boolean isAtEnd() {
    return offset >= text.length();
  }

  /** Passes these characters, and any space before them, if they come next. */
  boolean accept(String expected) {
    consume(SPACE);
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** A name or keyword after any space; or "". */
  String readWord() {
    consume(SPACE);
    return consume(WORD);
  }

  /** The word that starts at a place; or "". */
  String peekWordAt(int start) {
    Matcher word = WORD.matcher(text).region(start, text.length());
    return word.lookingAt() ? word.group() : "";
  }

  /** A number after any space; or "". */
  String readNumber() {
    consume(SPACE);
    return consume(NUMBER);
  }

  /** What stands before the brace that closes an argument, which is passed; empty if none does. */
  Optional<String> readStyle() {
    int start = offset;
    int open = 0;
    boolean quoted = false;
    while (!isAtEnd()) {
      char c = text.charAt(offset++);
      quoted ^= c == '\'';
      open += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open < 0) {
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
