package dev.l10ngen.runtime;

/**
 * Builds the HTML for a localized text. The markup of the text is kept as written, and its
 * arguments are escaped.
 */
final class HtmlBuilder {
  private final StringBuilder out = new StringBuilder();
  private boolean inTag;

  // This is the quotation mark that opened the current attribute value, or 0 outside a quoted
  // value.
  private char openQuote;

  // This is true while an attribute without quotes has only had empty arguments as its value.
  private boolean hasEmptyValue;

  void appendMarkup(String text) {
    if (hasEmptyValue && !text.isEmpty()) {
      endEmptyValue(text);
    }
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

  // Without quotes, the next attribute would become the value.
  private void endEmptyValue(String markup) {
    if (markup.charAt(0) <= ' ' || markup.startsWith(">") || markup.startsWith("/>")) {
      out.append("\"\"");
    }
    hasEmptyValue = false;
  }

  void appendEscaped(String text) {
    // In "Al <{0}>", an argument that starts with a letter would open a tag. If its first character
    // is written as a character reference, the "<" remains text.
    boolean afterAngleBracket =
        openQuote == 0 && out.length() > 0 && out.charAt(out.length() - 1) == '<';
    // In an unquoted attribute value, a space would end the value and start another attribute.
    boolean unquoted = inTag && openQuote == 0;
    hasEmptyValue = leavesUnquotedValueEmpty(text);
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
          || (c < 128
              && ((afterAngleBracket && i == 0) || (unquoted && !Character.isLetterOrDigit(c))))) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
  }

  private boolean leavesUnquotedValueEmpty(String argument) {
    if (!argument.isEmpty() || !inTag || openQuote != 0) {
      return false;
    }
    int last = out.length() - 1;
    while (last > 0 && out.charAt(last) <= ' ') {
      last--;
    }
    return out.charAt(last) == '=';
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
