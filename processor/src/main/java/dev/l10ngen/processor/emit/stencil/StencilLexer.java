package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.processor.emit.stencil.expression.TagSplitter;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a Stencil template into tokens: verbatim text, expressions to print, and tags. It drops
 * comments and trims the white space around tags.
 */
final class StencilLexer {
  private static final Problem UNCLOSED_TAG =
      new Problem(
          Rule.TEMPLATE,
          "this tag is never closed, so Stencil ignores the rest of the template",
          "Close it with {0}.");

  private final SourceFile file;
  private final String source;
  private final WhitespaceMode whitespaceMode;
  private final List<StencilToken> tokens = new ArrayList<>();

  private StencilLexer(SourceFile file, WhitespaceMode whitespaceMode) {
    this.file = file;
    this.source = file.content();
    this.whitespaceMode = whitespaceMode;
  }

  static List<StencilToken> tokenize(
      SourceFile file, WhitespaceMode whitespaceMode, List<Finding> findings) {
    StencilLexer lexer = new StencilLexer(file, whitespaceMode);
    lexer.readAll(findings);
    return lexer.tokens;
  }

  private void readAll(List<Finding> findings) {
    int textStart = 0;
    WhitespaceMode.TrimMode before = WhitespaceMode.TrimMode.KEEP;
    for (int open = findTagStart(0); open >= 0; open = findTagStart(textStart)) {
      char marker = source.charAt(open + 1);
      String closingDelimiter = marker == '{' ? "}}" : marker + "}";
      int close = source.indexOf(closingDelimiter, open + 1);
      if (close < 0) {
        addText(textStart, open, before, WhitespaceMode.TrimMode.KEEP);
        findings.add(
            UNCLOSED_TAG
                .at(file.positionAt(open), closingDelimiter)
                .withSeverity(Severity.WARNING));
        return;
      }
      addText(textStart, open, before, trimModeAt(marker, open + 2));
      before = trimModeAt(marker, close - 1);
      addTag(marker, open + 2, close);
      textStart = close + 2;
    }
    addText(textStart, source.length(), before, WhitespaceMode.TrimMode.KEEP);
  }

  private int findTagStart(int from) {
    int brace = source.indexOf('{', from);
    while (brace >= 0
        && (brace + 1 == source.length() || "{%#".indexOf(source.charAt(brace + 1)) < 0)) {
      brace = source.indexOf('{', brace + 1);
    }
    return brace;
  }

  private WhitespaceMode.TrimMode trimModeAt(char marker, int signIndex) {
    return marker == '%'
        ? WhitespaceMode.TrimMode.of(source.charAt(signIndex))
        : WhitespaceMode.TrimMode.KEEP;
  }

  private void addText(
      int start, int end, WhitespaceMode.TrimMode before, WhitespaceMode.TrimMode after) {
    String text = whitespaceMode.trimBetweenTags(source.substring(start, end), before, after);
    if (!text.isEmpty()) {
      tokens.add(new StencilToken.Verbatim(text, file.positionAt(start)));
    }
  }

  private void addTag(char marker, int from, int to) {
    if (marker == '#') {
      return;
    }
    int start =
        marker == '%' && trimModeAt(marker, from) != WhitespaceMode.TrimMode.UNMARKED
            ? from + 1
            : from;
    int end =
        marker == '%' && trimModeAt(marker, to - 1) != WhitespaceMode.TrimMode.UNMARKED
            ? to - 1
            : to;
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
    if (marker == '{') {
      tokens.add(new StencilToken.Print(words, file.positionAt(start)));
    } else if (!words.isEmpty()) {
      tokens.add(new StencilToken.Tag(words, file.positionAt(start)));
    }
  }
}
