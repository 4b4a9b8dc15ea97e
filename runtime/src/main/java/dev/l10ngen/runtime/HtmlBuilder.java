package dev.l10ngen.runtime;

/** Joins a text's own markup, which stays, with its arguments, which are escaped. */
final class HtmlBuilder {
  private final StringBuilder out = new StringBuilder();
  private boolean inTag;

  // The mark that opened the attribute's value, or 0.
  private char openQuote;

  void appendMarkup(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (openQuote != 0) {
        openQuote = c == openQuote ? 0 : openQuote;
      } else if (inTag) {
        openQuote = c == '"' || c == '\'' ? c : 0;
        inTag = c != '>';
      } else if (c == '<') {
        inTag = i + 1 == text.length() || Character.isLetter(text.charAt(i + 1));
      }
    }
    out.append(text);
  }

  void appendEscaped(String text) {
    // In "Al <{0}>", a letter would start a tag. After a reference, the sign is only text.
    boolean opens = openQuote == 0 && out.length() > 0 && out.charAt(out.length() - 1) == '<';
    // Without quotes, a space would end the attribute, and what follows would be another.
    boolean unquoted = inTag && openQuote == 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&') {
        out.append("&amp;");
      } else if (c == '<') {
        out.append("&lt;");
      } else if (c == '>') {
        out.append("&gt;");
      } else if (c == '"') {
        out.append("&quot;");
      } else if (c == '\''
          || (c < 128 && ((opens && i == 0) || (unquoted && !Character.isLetterOrDigit(c))))) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
