package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Span;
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

  final Quote quote;
  final String text;
  int at;

  IcuScanner(Quote quote) {
    this.quote = quote;
    this.text = quote.text();
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** Passes these characters, and any space before them, if they come next. */
  boolean accept(String expected) {
    take(SPACE);
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  /** A name or keyword after any space; or "". */
  String word() {
    take(SPACE);
    return take(WORD);
  }

  /** The word that starts at a place; or "". */
  String wordAt(int start) {
    Matcher word = WORD.matcher(text).region(start, text.length());
    return word.lookingAt() ? word.group() : "";
  }

  /** A number after any space; or "". */
  String number() {
    take(SPACE);
    return take(NUMBER);
  }

  /** What stands before the brace that closes an argument, which is passed; empty if none does. */
  Optional<String> style() {
    int start = at;
    int open = 0;
    boolean quoted = false;
    while (!atEnd()) {
      char c = text.charAt(at++);
      quoted ^= c == '\'';
      open += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open < 0) {
        return Optional.of(text.substring(start, at - 1));
      }
    }
    return Optional.empty();
  }

  Span spanFrom(int start) {
    return new Span(quote, start, at);
  }

  private String take(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(at, text.length());
    if (!found.lookingAt()) {
      return "";
    }
    at = found.end();
    return found.group();
  }
}
