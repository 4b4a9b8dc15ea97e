package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Splitting;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Cuts a template into tokens. */
final class Lexer {
  private static final Problem UNCLOSED =
      new Problem(
          Rule.TEMPLATE,
          "this is never closed, so Stencil leaves out all that follows",
          "Close it with {0}.");

  private final SourceFile file;
  private final String source;
  private final Spacing spacing;
  private final List<Token> tokens = new ArrayList<>();

  private Lexer(SourceFile file, Spacing spacing) {
    this.file = file;
    this.source = file.content();
    this.spacing = spacing;
  }

  static List<Token> tokens(SourceFile file, Spacing spacing, List<Finding> findings) {
    Lexer lexer = new Lexer(file, spacing);
    lexer.readAll(findings);
    return lexer.tokens;
  }

  private void readAll(List<Finding> findings) {
    int next = 0;
    Spacing.Edge before = Spacing.Edge.KEEP;
    for (int open = opening(0); open >= 0; open = opening(next)) {
      char mark = source.charAt(open + 1);
      String closing = mark == '{' ? "}}" : mark + "}";
      int close = source.indexOf(closing, open + 1);
      if (close < 0) {
        addText(next, open, before, Spacing.Edge.KEEP);
        findings.add(UNCLOSED.at(file.at(open), closing).as(Severity.WARNING));
        return;
      }
      addText(next, open, before, edge(mark, open + 2));
      before = edge(mark, close - 1);
      addTag(mark, open + 2, close);
      next = close + 2;
    }
    addText(next, source.length(), before, Spacing.Edge.KEEP);
  }

  private int opening(int from) {
    int brace = source.indexOf('{', from);
    while (brace >= 0
        && (brace + 1 == source.length() || "{%#".indexOf(source.charAt(brace + 1)) < 0)) {
      brace = source.indexOf('{', brace + 1);
    }
    return brace;
  }

  private Spacing.Edge edge(char mark, int sign) {
    return mark == '%' ? Spacing.Edge.of(source.charAt(sign)) : Spacing.Edge.KEEP;
  }

  private void addText(int start, int end, Spacing.Edge before, Spacing.Edge after) {
    String text = spacing.text(source.substring(start, end), before, after);
    if (!text.isEmpty()) {
      tokens.add(new Token.Verbatim(text, file.at(start)));
    }
  }

  private void addTag(char mark, int from, int to) {
    if (mark == '#') {
      return;
    }
    int start = mark == '%' && edge(mark, from) != Spacing.Edge.UNMARKED ? from + 1 : from;
    int end = mark == '%' && edge(mark, to - 1) != Spacing.Edge.UNMARKED ? to - 1 : to;
    List<String> lines = new ArrayList<>();
    for (String line : source.substring(start, Math.max(start, end)).split("\n", -1)) {
      if (!line.isEmpty()) {
        lines.add(Splitting.withoutSpaces(line));
      }
    }
    List<String> words = Splitting.words(String.join(" ", lines));
    while (start < end && source.charAt(start) == ' ') {
      start++;
    }
    if (mark == '{') {
      tokens.add(new Token.Print(words, file.at(start)));
    } else if (!words.isEmpty()) {
      tokens.add(new Token.Tag(words, file.at(start)));
    }
  }
}
