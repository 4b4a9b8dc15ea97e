package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.stencil.expression.TagSplitter;
import java.util.ArrayList;
import java.util.List;

/** Cuts a template into tokens. */
final class StencilLexer {
  private static final Problem UNCLOSED_TAG =
      new Problem(
          Rule.TEMPLATE,
          "this is never closed, so Stencil leaves out all that follows",
          "Close it with {0}.");

  private final SourceFile file;
  private final String source;
  private final WhitespaceMode spacing;
  private final List<StencilToken> tokens = new ArrayList<>();

  private StencilLexer(SourceFile file, WhitespaceMode spacing) {
    this.file = file;
    this.source = file.content();
    this.spacing = spacing;
  }

  static List<StencilToken> tokenize(
      SourceFile file, WhitespaceMode spacing, List<Finding> findings) {
    StencilLexer lexer = new StencilLexer(file, spacing);
    lexer.readAll(findings);
    return lexer.tokens;
  }

  private void readAll(List<Finding> findings) {
    int next = 0;
    WhitespaceMode.TrimMode before = WhitespaceMode.TrimMode.KEEP;
    for (int open = findTagStart(0); open >= 0; open = findTagStart(next)) {
      char mark = source.charAt(open + 1);
      String closing = mark == '{' ? "}}" : mark + "}";
      int close = source.indexOf(closing, open + 1);
      if (close < 0) {
        addText(next, open, before, WhitespaceMode.TrimMode.KEEP);
        findings.add(
            UNCLOSED_TAG.at(file.positionAt(open), closing).withSeverity(Severity.WARNING));
        return;
      }
      addText(next, open, before, trimModeAt(mark, open + 2));
      before = trimModeAt(mark, close - 1);
      addTag(mark, open + 2, close);
      next = close + 2;
    }
    addText(next, source.length(), before, WhitespaceMode.TrimMode.KEEP);
  }

  private int findTagStart(int from) {
    int brace = source.indexOf('{', from);
    while (brace >= 0
        && (brace + 1 == source.length() || "{%#".indexOf(source.charAt(brace + 1)) < 0)) {
      brace = source.indexOf('{', brace + 1);
    }
    return brace;
  }

  private WhitespaceMode.TrimMode trimModeAt(char mark, int sign) {
    return mark == '%'
        ? WhitespaceMode.TrimMode.of(source.charAt(sign))
        : WhitespaceMode.TrimMode.KEEP;
  }

  private void addText(
      int start, int end, WhitespaceMode.TrimMode before, WhitespaceMode.TrimMode after) {
    String text = spacing.trimBetweenTags(source.substring(start, end), before, after);
    if (!text.isEmpty()) {
      tokens.add(new StencilToken.Verbatim(text, file.positionAt(start)));
    }
  }

  private void addTag(char mark, int from, int to) {
    if (mark == '#') {
      return;
    }
    int start =
        mark == '%' && trimModeAt(mark, from) != WhitespaceMode.TrimMode.UNMARKED ? from + 1 : from;
    int end =
        mark == '%' && trimModeAt(mark, to - 1) != WhitespaceMode.TrimMode.UNMARKED ? to - 1 : to;
    List<String> lines = new ArrayList<>();
    for (String line : source.substring(start, Math.max(start, end)).split("\n", -1)) {
      if (!line.isEmpty()) {
        lines.add(TagSplitter.trimSpaces(line));
      }
    }
    List<String> words = TagSplitter.splitWords(String.join(" ", lines));
    while (start < end && source.charAt(start) == ' ') {
      start++;
    }
    if (mark == '{') {
      tokens.add(new StencilToken.Print(words, file.positionAt(start)));
    } else if (!words.isEmpty()) {
      tokens.add(new StencilToken.Tag(words, file.positionAt(start)));
    }
  }
}
