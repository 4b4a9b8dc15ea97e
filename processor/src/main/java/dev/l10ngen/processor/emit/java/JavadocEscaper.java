package dev.l10ngen.processor.emit.java;

import dev.l10ngen.core.diagnostics.DisplayText;

/**
 * Escapes text from the user for a generated doc comment, so that it cannot end the comment or be
 * read as HTML, a Javadoc tag or a Unicode escape.
 */
public final class JavadocEscaper {
  private static final int MAX_LENGTH = 400;

  private JavadocEscaper() {}

  /**
   * Returns the text escaped, on one line, and truncated if it is long. The result must not start a
   * line of the comment, because Javadoc drops a leading asterisk.
   */
  public static String escape(String text) {
    String visible = DisplayText.escape(DisplayText.truncate(text, MAX_LENGTH));
    StringBuilder html = new StringBuilder(visible.length());
    for (int i = 0; i < visible.length(); i++) {
      char c = visible.charAt(i);
      char previous = i > 0 ? visible.charAt(i - 1) : ' ';
      char next = i + 1 < visible.length() ? visible.charAt(i + 1) : ' ';
      switch (c) {
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '&' -> html.append("&amp;");
        // The compiler reads Unicode escapes even in a comment.
        case '\\' -> html.append(next == 'u' || next > '~' ? "&#92;" : "\\");
        case '/' -> html.append(previous == '*' ? "&#47;" : "/");
        case '@' -> html.append(previous == '%' && !Character.isLetter(next) ? "@" : "&#64;");
        default -> html.append(c);
      }
    }
    return html.toString();
  }
}
