package dev.l10ngen.processor.emit.java;

import dev.l10ngen.core.diagnostics.DisplayText;

/** Writes users' text into a doc comment, where it must stay text. */
public final class JavadocEscaper {
  private static final int MAX_LENGTH = 400;

  private JavadocEscaper() {}

  /** The text on one line. It must not start a line of the comment, where a star is dropped. */
  public static String escape(String text) {
    String visible = DisplayText.escape(DisplayText.truncate(text, MAX_LENGTH));
    StringBuilder html = new StringBuilder(visible.length());
    for (int i = 0; i < visible.length(); i++) {
      char c = visible.charAt(i);
      char before = i > 0 ? visible.charAt(i - 1) : ' ';
      char after = i + 1 < visible.length() ? visible.charAt(i + 1) : ' ';
      switch (c) {
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '&' -> html.append("&amp;");
        // The compiler reads Unicode escapes even in a comment.
        case '\\' -> html.append(after == 'u' || after > '~' ? "&#92;" : "\\");
        case '/' -> html.append(before == '*' ? "&#47;" : "/");
        case '@' -> html.append(before == '%' && !Character.isLetter(after) ? "@" : "&#64;");
        default -> html.append(c);
      }
    }
    return html.toString();
  }
}
