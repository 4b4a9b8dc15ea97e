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
  private boolean isAmbiguous;

  CodeLexer(SourceFile file, CodeLanguage language) {
    this.file = file;
    this.language = language;
    this.text = file.content();
    this.withoutComments = text.toCharArray();
    this.codeOnly = text.toCharArray();
  }

  CodeFile lex() {
    while (offset < text.length()) {
      char c = codeOnly[offset];
      if (c == '/' || c == '"' || c == '\'') {
        advance();
      } else {
        offset++;
      }
    }
    return new CodeFile(
        file,
        language,
        new String(withoutComments),
        new String(codeOnly),
        Collections.unmodifiableNavigableMap(literals),
        isAmbiguous);
  }

  /** Consumes one comment, one literal, or one character of code. */
  private void advance() {
    switch (text.charAt(offset)) {
      case '/' -> readSlash();
      case '"' -> readStringLiteral();
      case '\'' -> {
        int close = text.startsWith("\\", offset + 1) ? offset + 3 : offset + 2;
        offset =
            language != CodeLanguage.SWIFT && text.startsWith("'", close) ? close + 1 : offset + 1;
      }
      default -> offset++;
    }
  }

  private void readSlash() {
    int regexEnd = language == CodeLanguage.SWIFT ? SwiftRegexLiterals.findEnd(text, offset) : -1;
    // These are what a URL, an escape or a comment's end look like once a quote has been misread.
    isAmbiguous |= regexEnd >= 0 || (offset > 0 && ":\\*".indexOf(text.charAt(offset - 1)) >= 0);
    if (regexEnd >= 0) {
      blankOut(codeOnly, offset + 1, regexEnd - 1);
      offset = regexEnd;
    } else if (text.startsWith("//", offset) || text.startsWith("/*", offset)) {
      skipComment();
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
        char c = codeOnly[offset];
        boolean opens = c == '/' && language.hasNestedComments() && text.startsWith("/*", offset);
        boolean closes = c == '*' && text.startsWith("*/", offset);
        depth += opens ? 1 : closes ? -1 : 0;
        offset += opens || closes ? 2 : 1;
      }
      isAmbiguous |= depth > 0;
    }
    blankOut(withoutComments, start, offset);
    System.arraycopy(withoutComments, start, codeOnly, start, offset - start);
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
    // C++ has raw literals such as R"(text)", and Kotlin's can end in more than three quotes.
    isAmbiguous |=
        !text.startsWith(close, offset)
            || text.startsWith("R\"", quoteOffset - 1)
            || text.startsWith("\"\"\"\"", offset);
    offset += text.startsWith(close, offset) ? close.length() : 0;
    literals.put(
        start,
        new StringLiteral(
            file.positionAt(start),
            offset,
            StringLiteralDecoder.decode(parts, language, hashes, isMultiline, hasEscapes)));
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
      view[i] = view[i] == '\n' || view[i] == '\r' ? view[i] : ' ';
    }
  }
}
