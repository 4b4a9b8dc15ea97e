package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Tells code from comments and literals. It never refuses: that is the compiler's job. */
final class CodeLexer {
  private static final int DEEPEST_INTERPOLATION = 50;

  private final SourceFile file;
  private final CodeLanguage language;
  private final String text;
  private final char[] withoutComments;
  private final char[] skeleton;
  private final NavigableMap<Integer, Literal> literals = new TreeMap<>();
  private int at;
  private int depth;

  CodeLexer(SourceFile file, CodeLanguage language) {
    this.file = file;
    this.language = language;
    this.text = file.content();
    this.withoutComments = text.toCharArray();
    this.skeleton = text.toCharArray();
  }

  CodeFile read() {
    while (at < text.length()) {
      step();
    }
    return new CodeFile(
        file,
        language,
        new String(withoutComments),
        new String(skeleton),
        Collections.unmodifiableNavigableMap(literals));
  }

  /** Passes one comment, one literal, or one character of code. */
  private void step() {
    char c = text.charAt(at);
    if (c == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
      comment();
    } else if (c == '"') {
      string();
    } else if (c == '\'' && language != CodeLanguage.SWIFT) {
      int close = text.startsWith("\\", at + 1) ? at + 3 : at + 2;
      at = text.startsWith("'", close) ? close + 1 : at + 1;
    } else {
      at++;
    }
  }

  private void comment() {
    int start = at;
    if (text.startsWith("//", at)) {
      while (at < text.length() && !isLineEnd(at)) {
        at++;
      }
    } else {
      int open = 1;
      at += 2;
      while (open > 0 && at < text.length()) {
        boolean opens = language.nestsComments() && text.startsWith("/*", at);
        boolean closes = text.startsWith("*/", at);
        open += opens ? 1 : closes ? -1 : 0;
        at += opens || closes ? 2 : 1;
      }
    }
    blank(withoutComments, start, at);
    blank(skeleton, start, at);
  }

  private void string() {
    int quote = at;
    int start = quote;
    char prefix = language == CodeLanguage.SWIFT ? '#' : '@';
    while (start > 0 && skeleton[start - 1] == prefix) {
      start--;
    }
    String hashes = language == CodeLanguage.SWIFT ? text.substring(start, quote) : "";
    boolean block = language != CodeLanguage.OBJECTIVE_C && text.startsWith("\"\"\"", at);
    String close = (block ? "\"\"\"" : "\"") + hashes;
    boolean escapes = !block || language != CodeLanguage.KOTLIN;
    at += block ? 3 : 1;
    List<String> parts = body(close, escapes ? "\\" + hashes : "", block);
    at += text.startsWith(close, at) ? close.length() : 0;
    literals.put(
        start, new Literal(file.at(start), at, LiteralText.of(parts, hashes, block, escapes)));
  }

  /** The raw text between interpolations. A literal that is never closed ends with its line. */
  private List<String> body(String close, String escape, boolean block) {
    List<String> parts = new ArrayList<>(1);
    int from = at;
    while (at < text.length() && !text.startsWith(close, at) && (block || !isLineEnd(at))) {
      int end = at;
      if (interpolation(escape)) {
        parts.add(text.substring(from, end));
        blank(skeleton, from, end);
        from = at;
      } else {
        boolean escaped = !escape.isEmpty() && text.startsWith(escape, at);
        at = Math.min(text.length(), at + (escaped ? escape.length() + 1 : 1));
      }
    }
    parts.add(text.substring(from, at));
    blank(skeleton, from, at);
    return parts;
  }

  /** Passes an interpolation, if one starts here. */
  private boolean interpolation(String escape) {
    if (depth >= DEEPEST_INTERPOLATION) {
      return false;
    }
    if (language == CodeLanguage.SWIFT) {
      boolean found = text.startsWith(escape, at) && text.startsWith("(", at + escape.length());
      if (found) {
        at += escape.length();
        bracketed('(', ')');
      }
      return found;
    }
    if (language != CodeLanguage.KOTLIN || text.charAt(at) != '$' || at + 1 == text.length()) {
      return false;
    }
    int start = at;
    if (text.charAt(at + 1) == '{') {
      at++;
      bracketed('{', '}');
    } else if (Character.isLetter(text.charAt(at + 1))) {
      do {
        at++;
      } while (at < text.length() && Character.isUnicodeIdentifierPart(text.charAt(at)));
    }
    return at > start;
  }

  private void bracketed(char open, char close) {
    depth++;
    int unclosed = 0;
    do {
      char c = text.charAt(at);
      unclosed += c == open ? 1 : c == close ? -1 : 0;
      step();
    } while (unclosed > 0 && at < text.length());
    depth--;
  }

  private boolean isLineEnd(int index) {
    return text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }

  private void blank(char[] view, int from, int to) {
    for (int i = from; i < to; i++) {
      view[i] = isLineEnd(i) ? view[i] : ' ';
    }
  }
}
