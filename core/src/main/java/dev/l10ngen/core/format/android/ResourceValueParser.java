package dev.l10ngen.core.format.android;

import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlNode;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the inside of a string or an item: its white space, quotes, escapes and tags. */
final class ResourceValueParser {
  private static final String WHITESPACE = " \t\n\r\f\u000B";
  private static final Pattern REFERENCE =
      Pattern.compile("@null|@empty|\\?[\\w.:/]++|@\\*?\\+?(?:([\\w.]++):)?(\\w++)/(\\S++)");
  private static final Pattern UNICODE_ESCAPE_DIGITS =
      Pattern.compile("\\p{XDigit}{4}|\\p{XDigit}{0,3}$");

  private final StringBuilder displayText = new StringBuilder();
  private final StringBuilder textWithTags = new StringBuilder();
  private final List<ResourceValue.XliffLabel> xliffLabels = new ArrayList<>(0);
  private final Set<ResourceValue.SyntaxError> syntaxErrors =
      EnumSet.noneOf(ResourceValue.SyntaxError.class);
  // The stretches of text between tags, as they stand in the file.
  private final List<String> textRuns = new ArrayList<>(1);
  private boolean styled;
  private int nextRunIndex;
  private boolean inQuotes;
  private boolean afterSpace;

  private ResourceValueParser() {}

  static ResourceValue parse(XmlElement element) {
    ResourceValueParser reader = new ResourceValueParser();
    reader.collectTextRuns(element);
    if (!reader.styled) {
      reader.trimOuterWhitespace();
      String whole = String.join("", reader.textRuns);
      Matcher reference =
          whole.startsWith("@") || whole.startsWith("?") ? REFERENCE.matcher(whole) : null;
      if (reference != null && reference.matches()) {
        boolean own = "string".equals(reference.group(2)) && !"android".equals(reference.group(1));
        return new ResourceValue.Reference(own ? reference.group(3) : "");
      }
    }
    reader.appendElement(element);
    SourceText shown = new SourceText(reader.displayText.toString(), element.contentStart());
    return new ResourceValue.TextValue(
        shown,
        reader.styled
            ? new SourceText(reader.textWithTags.toString(), element.contentStart())
            : shown,
        reader.xliffLabels,
        !AndroidResourceFile.isAttributeFalse(element, "formatted"),
        reader.syntaxErrors);
  }

  /** There is a stretch before each child and one at the end, be it empty. */
  private void collectTextRuns(XmlElement element) {
    StringBuilder stretch = new StringBuilder();
    for (XmlNode node : element.content()) {
      if (node instanceof XmlNode.Characters characters) {
        stretch.append(characters.text());
      } else if (node instanceof XmlElement child) {
        textRuns.add(stretch.toString());
        stretch.setLength(0);
        styled |= isStyleTag(child);
        collectTextRuns(child);
      }
    }
    textRuns.add(stretch.toString());
  }

  /** Only the first and the last stretch lose their white space, whatever that leaves. */
  private void trimOuterWhitespace() {
    int first = 0;
    int last = textRuns.size() - 1;
    while (first < last && textRuns.get(first).isEmpty()) {
      first++;
    }
    while (first < last && textRuns.get(last).isEmpty()) {
      last--;
    }
    String opening = textRuns.get(first);
    int start = 0;
    while (start < opening.length() && WHITESPACE.indexOf(opening.charAt(start)) >= 0) {
      start++;
    }
    textRuns.set(first, opening.substring(start));
    String closing = textRuns.get(last);
    int end = closing.length();
    while (end > 0 && WHITESPACE.indexOf(closing.charAt(end - 1)) >= 0) {
      end--;
    }
    textRuns.set(last, closing.substring(0, end));
  }

  private static boolean isStyleTag(XmlElement element) {
    return element.name().indexOf(':') < 0;
  }

  private void appendElement(XmlElement element) {
    for (XmlElement child : element.children()) {
      appendTextRun(textRuns.get(nextRunIndex++));
      int start = displayText.length();
      if (isStyleTag(child)) {
        appendStyleTag("<" + child.name() + ">");
        appendElement(child);
        appendStyleTag("</" + child.name() + ">");
      } else {
        appendElement(child);
        child
            .attribute("id")
            .ifPresent(
                id ->
                    xliffLabels.add(new ResourceValue.XliffLabel(id, start, displayText.length())));
      }
    }
    appendTextRun(textRuns.get(nextRunIndex++));
  }

  /** A styling tag also ends a quotation, and a run of white space. */
  private void appendStyleTag(String tag) {
    textWithTags.append(tag);
    inQuotes = false;
    afterSpace = false;
  }

  private void appendTextRun(String stretch) {
    int start = displayText.length();
    int at = 0;
    while (at < stretch.length()) {
      char c = stretch.charAt(at++);
      boolean space = !inQuotes && c <= ' ' && WHITESPACE.indexOf(c) >= 0;
      if (space) {
        displayText.append(afterSpace ? "" : " ");
      } else if (c == '\\') {
        at = at < stretch.length() ? appendEscape(stretch, at) : at;
      } else if (c == '"') {
        inQuotes = !inQuotes;
      } else {
        if (c == '\'' && !inQuotes) {
          syntaxErrors.add(ResourceValue.SyntaxError.UNESCAPED_APOSTROPHE);
        }
        displayText.append(c);
      }
      afterSpace = space;
    }
    if (styled) {
      textWithTags.append(displayText, start, displayText.length());
    }
  }

  /** Reads what follows a backslash, and gives the offset behind it. */
  private int appendEscape(String stretch, int at) {
    char c = stretch.charAt(at);
    if (c != 'u') {
      displayText.append(c == 'n' ? '\n' : c == 't' ? '\t' : c);
      return at + 1;
    }
    Matcher digits = UNICODE_ESCAPE_DIGITS.matcher(stretch).region(at + 1, stretch.length());
    if (!digits.lookingAt()) {
      syntaxErrors.add(ResourceValue.SyntaxError.INVALID_UNICODE_ESCAPE);
      return at + 1;
    }
    displayText.append((char) HexFormat.fromHexDigits(digits.group()));
    return digits.end();
  }
}
