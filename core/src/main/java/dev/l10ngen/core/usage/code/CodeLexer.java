package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the comments and string literals of a source file, to build a {@link CodeFile}. It accepts
 * any input, because syntax errors are for the compiler to report.
 */
final class CodeLexer {
  private static final int MAX_INTERPOLATION_DEPTH = 50;

  private final SourceFile file;
  private final CodeLanguage language;
  private final String text;
  private final char[] withoutComments;
  private final char[] codeOnly;
  private final NavigableMap<Integer, StringLiteral> literals = new TreeMap<>();
  private int offset;
  private int interpolationDepth;

  CodeLexer(SourceFile file, CodeLanguage language) {
    this.file = file;
    this.language = language;
    this.text = file.content();
    this.withoutComments = text.toCharArray();
    this.codeOnly = text.toCharArray();
  }

  CodeFile lex() {
    while (offset < text.length()) {
      advance();
    }
    return new CodeFile(
        file,
        language,
        new String(withoutComments),
        new String(codeOnly),
        Collections.unmodifiableNavigableMap(literals));
  }

  /** Consumes one comment, one literal, or one character of code. */
  private void advance() {
    char c = text.charAt(offset);
    if (c == '/' && (text.startsWith("//", offset) || text.startsWith("/*", offset))) {
      skipComment();
    } else if (c == '"') {
      readStringLiteral();
    } else if (c == '\'' && language != CodeLanguage.SWIFT) {
      int close = text.startsWith("\\", offset + 1) ? offset + 3 : offset + 2;
      offset = text.startsWith("'", close) ? close + 1 : offset + 1;
    } else {
      offset++;
    }
  }

  private void skipComment() {
    int start = offset;
    if (text.startsWith("//", offset)) {
      while (offset < text.length() && !isLineEnd(offset)) {
        offset++;
      }
    } else {
      int depth = 1;
      offset += 2;
      while (depth > 0 && offset < text.length()) {
        boolean opens = language.hasNestedComments() && text.startsWith("/*", offset);
        boolean closes = text.startsWith("*/", offset);
        depth += opens ? 1 : closes ? -1 : 0;
        offset += opens || closes ? 2 : 1;
      }
    }
    blankOut(withoutComments, start, offset);
    blankOut(codeOnly, start, offset);
  }

  private void readStringLiteral() {
    int quoteOffset = offset;
    int start = quoteOffset;
    char prefix = language == CodeLanguage.SWIFT ? '#' : '@';
    while (start > 0 && codeOnly[start - 1] == prefix) {
      start--;
    }
    String hashes = language == CodeLanguage.SWIFT ? text.substring(start, quoteOffset) : "";
    boolean isMultiline = language != CodeLanguage.OBJECTIVE_C && text.startsWith("\"\"\"", offset);
    String close = (isMultiline ? "\"\"\"" : "\"") + hashes;
    boolean hasEscapes = !isMultiline || language != CodeLanguage.KOTLIN;
    offset += isMultiline ? 3 : 1;
    List<String> parts = readLiteralParts(close, hasEscapes ? "\\" + hashes : "", isMultiline);
    offset += text.startsWith(close, offset) ? close.length() : 0;
    literals.put(
        start,
        new StringLiteral(
            file.positionAt(start),
            offset,
            StringLiteralDecoder.decode(parts, hashes, isMultiline, hasEscapes)));
  }

  /**
   * Reads the raw text between the interpolations of a literal. A single-line literal that is never
   * closed ends with its line.
   */
  private List<String> readLiteralParts(String close, String escape, boolean isMultiline) {
    List<String> parts = new ArrayList<>(1);
    int from = offset;
    while (offset < text.length()
        && !text.startsWith(close, offset)
        && (isMultiline || !isLineEnd(offset))) {
      int end = offset;
      if (skipInterpolation(escape)) {
        parts.add(text.substring(from, end));
        blankOut(codeOnly, from, end);
        from = offset;
      } else {
        boolean escaped = !escape.isEmpty() && text.startsWith(escape, offset);
        offset = Math.min(text.length(), offset + (escaped ? escape.length() + 1 : 1));
      }
    }
    parts.add(text.substring(from, offset));
    blankOut(codeOnly, from, offset);
    return parts;
  }

  /** Skips the interpolation at the current offset, and returns whether there was one. */
  private boolean skipInterpolation(String escape) {
    if (interpolationDepth >= MAX_INTERPOLATION_DEPTH) {
      return false;
    }
    if (language == CodeLanguage.SWIFT) {
      boolean found =
          text.startsWith(escape, offset) && text.startsWith("(", offset + escape.length());
      if (found) {
        offset += escape.length();
        skipBracketed('(', ')');
      }
      return found;
    }
    if (language != CodeLanguage.KOTLIN
        || text.charAt(offset) != '$'
        || offset + 1 == text.length()) {
      return false;
    }
    int start = offset;
    if (text.charAt(offset + 1) == '{') {
      offset++;
      skipBracketed('{', '}');
    } else if (Character.isLetter(text.charAt(offset + 1))) {
      do {
        offset++;
      } while (offset < text.length() && Character.isUnicodeIdentifierPart(text.charAt(offset)));
    }
    return offset > start;
  }

  private void skipBracketed(char open, char close) {
    interpolationDepth++;
    int unclosed = 0;
    do {
      char c = text.charAt(offset);
      unclosed += c == open ? 1 : c == close ? -1 : 0;
      advance();
    } while (unclosed > 0 && offset < text.length());
    interpolationDepth--;
  }

  private boolean isLineEnd(int index) {
    return text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }

  private void blankOut(char[] view, int from, int to) {
    for (int i = from; i < to; i++) {
      view[i] = isLineEnd(i) ? view[i] : ' ';
    }
  }
}
