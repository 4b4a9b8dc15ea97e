package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Kind;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Parses a {@code .strings} file. After an error it goes on at the next line, to show them all. */
public final class StringsParser {
  private static final int MOST_ERRORS = 100;

  private final SourceFile file;
  private final StringsLexer lexer;
  private final Diagnosis diagnosis;
  private final CommentCollector comments;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private Lexeme token;
  private int errors;

  private StringsParser(SourceFile file) {
    this.file = file;
    this.lexer = new StringsLexer(file.content());
    this.diagnosis = new Diagnosis(file, lexer);
    this.comments = new CommentCollector(file.content());
    this.token = new Lexeme(Kind.END, 0, 0, 0);
  }

  /** The pairs in the file's order, duplicates included. A broken one is kept if it has a key. */
  public static Outcome<List<Pair>> parse(SourceFile file) {
    StringsParser parser = new StringsParser(file);
    parser.document();
    return new Outcome<>(parser.pairs, parser.findings);
  }

  private void document() {
    advance();
    Lexeme first = token;
    boolean braceOpen = accept('{');
    while (token.kind() != Kind.END && errors < MOST_ERRORS) {
      if (pairs.size() > Limit.KEYS.most()) {
        findings.add(Limit.KEYS.exceededAt(file.at(token.start())));
        return;
      }
      if (token.isString()) {
        pair();
      } else if (braceOpen && accept('}')) {
        braceOpen = false;
      } else if (!accept(';')) {
        fail(diagnosis.notAKey(token));
      }
    }
    if (token.kind() != Kind.END) {
      findings.add(ReadProblems.TOO_MANY_ERRORS.at(file.at(token.start()), MOST_ERRORS));
    } else if (braceOpen) {
      findings.add(ReadProblems.UNCLOSED_BRACE.at(file.at(first.start())));
    }
  }

  private void pair() {
    String above = comments.above();
    int firstFinding = findings.size();
    Lexeme last = token;
    Quote key = quote();
    Quote value = key;
    Finding error = null;
    if (accept('=')) {
      if (token.isString()) {
        last = token;
        value = quote();
        error = is(';') ? null : diagnosis.afterValue(key.text(), last, token);
      } else {
        error = diagnosis.notAValue(key.text(), last, token);
      }
    } else if (!is(';')) {
      error = diagnosis.afterKey(key.text(), last, token);
    }
    int end = token.end();
    if (error == null) {
      advance();
    } else if (error.position() != null && error.position().offset() == last.end() && isFresh()) {
      // Only the end of the entry is missing, and the next one starts well.
      errors++;
      findings.add(error);
    } else {
      findings.subList(firstFinding, findings.size()).clear();
      fail(error);
    }
    for (int i = firstFinding; i < findings.size(); i++) {
      findings.set(i, findings.get(i).about(key.text()));
    }
    pairs.add(new Pair(key, value, new Comments(above, comments.after()), end));
  }

  private boolean isFresh() {
    return token.kind() == Kind.QUOTED;
  }

  private Quote quote() {
    int margin = token.kind() == Kind.QUOTED ? 1 : 0;
    String text = Escapes.read(file, token.start() + margin, token.end() - margin, findings);
    Quote quote = new Quote(text, file.at(token.start()));
    advance();
    return quote;
  }

  private void fail(Finding error) {
    errors++;
    findings.add(error);
    if (token.kind() != Kind.UNCLOSED_COMMENT) {
      lexer.resumeAfterLine(Objects.requireNonNull(error.position()).offset());
    }
    advance();
  }

  private boolean is(char symbol) {
    return token.kind() == Kind.SYMBOL && file.content().charAt(token.start()) == symbol;
  }

  private boolean accept(char symbol) {
    boolean found = is(symbol);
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
