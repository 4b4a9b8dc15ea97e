package dev.l10ngen.processor.emit.java;

import dev.l10ngen.processor.findings.Visible;

/** Writes users' text into a doc comment, where it must stay text. */
public final class Javadoc {
  private static final int LONGEST = 400;

  private Javadoc() {}

  /** The text on one line. It must not start a line of the comment, where a star is dropped. */
  public static String of(String text) {
    String visible = Visible.of(Visible.shorten(text, LONGEST));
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
