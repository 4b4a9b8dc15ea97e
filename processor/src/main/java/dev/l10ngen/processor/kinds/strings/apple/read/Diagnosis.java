package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Kind;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says what went wrong where a {@code .strings} file stops making sense. A lost quote shows only
 * lines later, so this looks back for the true place.
 */
final class Diagnosis {
  private static final String CURLY_QUOTES = "“”„‘’«»＂";
  private static final Pattern CURLY_END = Pattern.compile("[" + CURLY_QUOTES + "]\\s*+[;=]");

  private final SourceFile file;
  private final String source;
  private final StringsLexer lexer;

  Diagnosis(SourceFile file, StringsLexer lexer) {
    this.file = file;
    this.source = file.content();
    this.lexer = lexer;
  }

  Finding notAKey(Lexeme found) {
    String shown = "\"" + source.substring(found.start(), found.end()) + "\"";
    return inItself(found).orElseGet(() -> ReadProblems.UNEXPECTED.at(start(found), shown));
  }

  Finding notAValue(String key, Lexeme keyToken, Lexeme found) {
    return inItself(found).orElseGet(() -> ReadProblems.MISSING_VALUE.at(start(keyToken), key));
  }

  Finding afterKey(String key, Lexeme keyToken, Lexeme found) {
    if (keyToken.kind() == Kind.QUOTED && key.stripTrailing().endsWith("=")) {
      return unclosed(keyToken);
    }
    if (source.startsWith(":", found.start())) {
      return ReadProblems.COLON.at(start(found), key);
    }
    if (keyToken.kind() == Kind.WORD && key.endsWith(":")) {
      return ReadProblems.COLON.at(file.at(keyToken.end() - 1), key.substring(0, key.length() - 1));
    }
    return afterString(key, keyToken, found, ReadProblems.MISSING_EQUALS);
  }

  Finding afterValue(String key, Lexeme value, Lexeme found) {
    return afterString(key, value, found, ReadProblems.MISSING_SEMICOLON);
  }

  private Finding afterString(String key, Lexeme string, Lexeme found, Problem missing) {
    boolean sameLine = found.kind() != Kind.END && found.start() <= lexer.endOfLine(string.end());
    if (sameLine && string.kind() == Kind.QUOTED && ranOn(string)) {
      return unclosed(string);
    }
    Optional<Finding> own =
        sameLine && found.kind() == Kind.SYMBOL ? inItself(found) : Optional.empty();
    if (own.isPresent()) {
      return own.get();
    }
    if (sameLine && string.kind() == Kind.QUOTED && hasLaterQuote(string, found)) {
      return ReadProblems.UNESCAPED_QUOTE.at(file.at(string.end() - 1), key);
    }
    return missing.at(file.at(string.end()), key);
  }

  /** Whether the string swallowed the end of its own entry and stopped at the next one's quote. */
  private boolean ranOn(Lexeme string) {
    int firstLineEnd = lexer.endOfLine(string.start());
    if (firstLineEnd >= string.end()) {
      return false;
    }
    String body = source.substring(string.start(), string.end() - 1);
    int lastLine = Math.max(body.lastIndexOf('\n'), body.lastIndexOf('\r'));
    return body.substring(lastLine).isBlank()
        || source.substring(string.start(), firstLineEnd).stripTrailing().endsWith(";");
  }

  /** Whether the rest of the line is more of the text, rather than another entry. */
  private boolean hasLaterQuote(Lexeme string, Lexeme found) {
    if (found.kind() == Kind.QUOTED && found.start() > string.end()) {
      return false;
    }
    return source.substring(found.start(), lexer.endOfLine(found.start())).contains("\"");
  }

  private Optional<Finding> inItself(Lexeme found) {
    if (found.kind() == Kind.UNCLOSED_COMMENT) {
      return Optional.of(ReadProblems.UNCLOSED_COMMENT.at(start(found)));
    }
    if (found.kind() == Kind.UNCLOSED_QUOTED) {
      return Optional.of(unclosed(found));
    }
    char c = found.kind() == Kind.SYMBOL ? source.charAt(found.start()) : ' ';
    if (CURLY_QUOTES.indexOf(c) >= 0) {
      return Optional.of(ReadProblems.CURLY_QUOTE.at(start(found), c));
    }
    return c == '；' || c == '＝'
        ? Optional.of(ReadProblems.FULL_WIDTH.at(start(found), c, c == '；' ? ';' : '='))
        : Optional.empty();
  }

  private Finding unclosed(Lexeme string) {
    int end = Math.min(string.end(), lexer.endOfLine(string.start()));
    Matcher curly = CURLY_END.matcher(source).region(string.start(), end);
    return curly.find()
        ? ReadProblems.CURLY_QUOTE.at(file.at(curly.start()), source.charAt(curly.start()))
        : ReadProblems.UNCLOSED_STRING.at(start(string));
  }

  private Position start(Lexeme token) {
    return file.at(token.start());
  }
}
