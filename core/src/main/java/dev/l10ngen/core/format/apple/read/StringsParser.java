package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Parses a {@code .strings} file into key-value pairs. After a syntax error it continues on the
 * next line, so that one run reports all errors.
 */
public final class StringsParser {
  private static final int MAX_ERRORS = 100;

  private final SourceFile file;
  private final StringsLexer lexer;
  private final StringsSyntaxErrorDiagnoser diagnoser;
  private final CommentCollector comments;
  private final List<KeyValuePair> pairs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private StringsToken token;
  private int errorCount;

  private StringsParser(SourceFile file) {
    this.file = file;
    this.lexer = new StringsLexer(file.content());
    this.diagnoser = new StringsSyntaxErrorDiagnoser(file, lexer);
    this.comments = new CommentCollector(file.content());
    this.token = new StringsToken(TokenKind.END, 0, 0, 0);
  }

  /**
   * Returns the pairs in file order, including duplicates. A malformed pair is kept if it has a
   * key.
   */
  public static Outcome<List<KeyValuePair>> parse(SourceFile file) {
    StringsParser parser = new StringsParser(file);
    parser.parseDocument();
    return new Outcome<>(parser.pairs, parser.findings);
  }

  private void parseDocument() {
    advance();
    StringsToken first = token;
    boolean braceOpen = accept('{');
    while (token.kind() != TokenKind.END && errorCount < MAX_ERRORS) {
      if (pairs.size() > InputLimit.KEYS.max()) {
        findings.add(InputLimit.KEYS.exceededAt(file.positionAt(token.start())));
        return;
      }
      if (token.isString()) {
        parsePair();
      } else if (braceOpen && accept('}')) {
        braceOpen = false;
      } else if (!accept(';')) {
        reportAndRecover(diagnoser.diagnoseExpectedKey(token));
      }
    }
    if (token.kind() != TokenKind.END) {
      findings.add(
          AppleReadProblems.TOO_MANY_ERRORS.at(file.positionAt(token.start()), MAX_ERRORS));
    } else if (braceOpen) {
      findings.add(AppleReadProblems.UNCLOSED_BRACE.at(file.positionAt(first.start())));
    }
  }

  private void parsePair() {
    String leadingComments = comments.leadingComments();
    int firstFinding = findings.size();
    StringsToken lastString = token;
    SourceText key = parseString();
    SourceText value = key;
    Finding error = null;
    if (accept('=')) {
      if (token.isString()) {
        lastString = token;
        value = parseString();
        error =
            isAtSymbol(';') ? null : diagnoser.diagnoseAfterValue(key.text(), lastString, token);
      } else {
        error = diagnoser.diagnoseExpectedValue(key.text(), lastString, token);
      }
    } else if (!isAtSymbol(';')) {
      error = diagnoser.diagnoseAfterKey(key.text(), lastString, token);
    }
    int end = token.end();
    if (error == null) {
      advance();
    } else if (error.position() != null
        && error.position().offset() == lastString.end()
        && isAtQuotedString()) {
      // Only the end of this entry is missing and the next one starts here, so nothing is skipped.
      errorCount++;
      findings.add(error);
    } else {
      findings.subList(firstFinding, findings.size()).clear();
      reportAndRecover(error);
    }
    for (int i = firstFinding; i < findings.size(); i++) {
      findings.set(i, findings.get(i).withKey(key.text()));
    }
    pairs.add(
        new KeyValuePair(
            key, value, new Comments(leadingComments, comments.trailingComments()), end));
  }

  private boolean isAtQuotedString() {
    return token.kind() == TokenKind.QUOTED;
  }

  private SourceText parseString() {
    int quoteLength = token.kind() == TokenKind.QUOTED ? 1 : 0;
    String text =
        StringsEscapeDecoder.decode(
            file, token.start() + quoteLength, token.end() - quoteLength, findings);
    SourceText decoded = new SourceText(text, file.positionAt(token.start()));
    advance();
    return decoded;
  }

  private void reportAndRecover(Finding error) {
    errorCount++;
    findings.add(error);
    if (token.kind() != TokenKind.UNCLOSED_COMMENT) {
      lexer.resumeAfterLine(Objects.requireNonNull(error.position()).offset());
    }
    advance();
  }

  private boolean isAtSymbol(char symbol) {
    return token.kind() == TokenKind.SYMBOL && file.content().charAt(token.start()) == symbol;
  }

  private boolean accept(char symbol) {
    boolean found = isAtSymbol(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    comments.startGap(token.end() > 0);
    token = lexer.next();
    while (token.isComment()) {
      comments.add(token);
      token = lexer.next();
    }
    comments.endGap(token);
  }
}
