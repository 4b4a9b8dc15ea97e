package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the likely cause of a syntax error in a {@code .strings} file. The parser only notices a
 * missing quote lines later, so this class looks back for the real position.
 */
final class StringsSyntaxErrorDiagnoser {
  private static final String CURLY_QUOTES = "“”„‘’«»＂";
  private static final Pattern CLOSING_CURLY_QUOTE =
      Pattern.compile("[" + CURLY_QUOTES + "]\\s*+[;=]");

  private final SourceFile file;
  private final String source;
  private final StringsLexer lexer;

  StringsSyntaxErrorDiagnoser(SourceFile file, StringsLexer lexer) {
    this.file = file;
    this.source = file.content();
    this.lexer = lexer;
  }

  Finding diagnoseExpectedKey(StringsToken found) {
    String quotedToken = "\"" + source.substring(found.start(), found.end()) + "\"";
    return diagnoseInvalidToken(found)
        .orElseGet(() -> AppleReadProblems.UNEXPECTED_TOKEN.at(positionOf(found), quotedToken));
  }

  Finding diagnoseExpectedValue(String key, StringsToken keyToken, StringsToken found) {
    return diagnoseInvalidToken(found)
        .orElseGet(() -> AppleReadProblems.MISSING_VALUE.at(positionOf(keyToken), key));
  }

  Finding diagnoseAfterKey(String key, StringsToken keyToken, StringsToken found) {
    if (keyToken.kind() == TokenKind.QUOTED && key.stripTrailing().endsWith("=")) {
      return diagnoseUnclosedString(keyToken);
    }
    if (source.startsWith(":", found.start())) {
      return AppleReadProblems.COLON_INSTEAD_OF_EQUALS.at(positionOf(found), key);
    }
    if (keyToken.kind() == TokenKind.WORD && key.endsWith(":")) {
      return AppleReadProblems.COLON_INSTEAD_OF_EQUALS.at(
          file.positionAt(keyToken.end() - 1), key.substring(0, key.length() - 1));
    }
    return diagnoseAfterString(key, keyToken, found, AppleReadProblems.MISSING_EQUALS);
  }

  Finding diagnoseAfterValue(String key, StringsToken value, StringsToken found) {
    return diagnoseAfterString(key, value, found, AppleReadProblems.MISSING_SEMICOLON);
  }

  private Finding diagnoseAfterString(
      String key, StringsToken string, StringsToken found, Problem missingSymbol) {
    boolean sameLine =
        found.kind() != TokenKind.END && found.start() <= lexer.endOfLine(string.end());
    if (sameLine && string.kind() == TokenKind.QUOTED && hasRunIntoNextEntry(string)) {
      return diagnoseUnclosedString(string);
    }
    Optional<Finding> invalidToken =
        sameLine && found.kind() == TokenKind.SYMBOL
            ? diagnoseInvalidToken(found)
            : Optional.empty();
    if (invalidToken.isPresent()) {
      return invalidToken.get();
    }
    if (sameLine && string.kind() == TokenKind.QUOTED && hasLaterQuote(string, found)) {
      return AppleReadProblems.UNESCAPED_QUOTE.at(file.positionAt(string.end() - 1), key);
    }
    return missingSymbol.at(file.positionAt(string.end()), key);
  }

  /**
   * Returns whether a string lacks its closing quote, and so ends at the next entry's opening
   * quote.
   */
  private boolean hasRunIntoNextEntry(StringsToken string) {
    int firstLineEnd = lexer.endOfLine(string.start());
    if (firstLineEnd >= string.end()) {
      return false;
    }
    String body = source.substring(string.start(), string.end() - 1);
    int lastLine = Math.max(body.lastIndexOf('\n'), body.lastIndexOf('\r'));
    return body.substring(lastLine).isBlank()
        || source.substring(string.start(), firstLineEnd).stripTrailing().endsWith(";");
  }

  /**
   * Returns whether the rest of the line continues the text, rather than starting another entry.
   */
  private boolean hasLaterQuote(StringsToken string, StringsToken found) {
    if (found.kind() == TokenKind.QUOTED && found.start() > string.end()) {
      return false;
    }
    return source.substring(found.start(), lexer.endOfLine(found.start())).contains("\"");
  }

  private Optional<Finding> diagnoseInvalidToken(StringsToken found) {
    if (found.kind() == TokenKind.UNCLOSED_COMMENT) {
      return Optional.of(AppleReadProblems.UNCLOSED_COMMENT.at(positionOf(found)));
    }
    if (found.kind() == TokenKind.UNCLOSED_QUOTED) {
      return Optional.of(diagnoseUnclosedString(found));
    }
    char c = found.kind() == TokenKind.SYMBOL ? source.charAt(found.start()) : ' ';
    if (CURLY_QUOTES.indexOf(c) >= 0) {
      return Optional.of(AppleReadProblems.CURLY_QUOTE.at(positionOf(found), c));
    }
    return c == '；' || c == '＝'
        ? Optional.of(
            AppleReadProblems.FULL_WIDTH_PUNCTUATION.at(positionOf(found), c, c == '；' ? ';' : '='))
        : Optional.empty();
  }

  private Finding diagnoseUnclosedString(StringsToken string) {
    int end = Math.min(string.end(), lexer.endOfLine(string.start()));
    Matcher curly = CLOSING_CURLY_QUOTE.matcher(source).region(string.start(), end);
    return curly.find()
        ? AppleReadProblems.CURLY_QUOTE.at(
            file.positionAt(curly.start()), source.charAt(curly.start()))
        : AppleReadProblems.UNCLOSED_STRING.at(positionOf(string));
  }

  private Position positionOf(StringsToken token) {
    return file.positionAt(token.start());
  }
}
