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

/**
 * Parses the content of an Android {@code <string>} or {@code <item>} as aapt2 does, including its
 * white space, quotes, escapes and tags.
 */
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
  // A run is the character data between two tags, with its quotes and escapes not yet decoded.
  private final List<String> textRuns = new ArrayList<>(1);
  private boolean styled;
  private boolean enclosedInQuotes;
  private int nextRunIndex;
  private boolean inQuotes;
  private boolean afterSpace;
  private boolean inAttributeValue;

  private ResourceValueParser() {}

  static ResourceValue parse(XmlElement element) {
    ResourceValueParser parser = new ResourceValueParser();
    parser.collectTextRuns(element);
    if (!parser.styled) {
      parser.trimOuterWhitespace();
      String content = String.join("", parser.textRuns);
      Matcher reference =
          content.startsWith("@") || content.startsWith("?") ? REFERENCE.matcher(content) : null;
      if (reference != null && reference.matches()) {
        boolean isAppString =
            "string".equals(reference.group(2)) && !"android".equals(reference.group(1));
        return new ResourceValue.Reference(isAppString ? reference.group(3) : "");
      }
    }
    parser.enclosedInQuotes = parser.isEnclosedInQuotes();
    parser.appendElement(element);
    SourceText sourceText = new SourceText(parser.displayText.toString(), element.contentStart());
    return new ResourceValue.TextValue(
        sourceText,
        parser.styled
            ? new SourceText(parser.textWithTags.toString(), element.contentStart())
            : sourceText,
        parser.xliffLabels,
        !AndroidResourceFile.isAttributeFalse(element, "formatted"),
        parser.syntaxErrors);
  }

  /** Collects a run, possibly empty, before each child element and after the last one. */
  private void collectTextRuns(XmlElement element) {
    StringBuilder run = new StringBuilder();
    for (XmlNode node : element.content()) {
      if (node instanceof XmlNode.Characters characters) {
        run.append(characters.text());
      } else if (node instanceof XmlElement child) {
        textRuns.add(run.toString());
        run.setLength(0);
        styled |= isStyleTag(child);
        collectTextRuns(child);
      }
    }
    textRuns.add(run.toString());
  }

  /**
   * Trims the start of the first non-empty run and the end of the last. The runs next to them are
   * not trimmed, even if these two become empty.
   */
  private void trimOuterWhitespace() {
    int first = 0;
    int last = textRuns.size() - 1;
    while (first < last && textRuns.get(first).isEmpty()) {
      first++;
    }
    while (first < last && textRuns.get(last).isEmpty()) {
      last--;
    }
    String firstRun = textRuns.get(first);
    int start = 0;
    while (start < firstRun.length() && WHITESPACE.indexOf(firstRun.charAt(start)) >= 0) {
      start++;
    }
    textRuns.set(first, firstRun.substring(start));
    String lastRun = textRuns.get(last);
    int end = lastRun.length();
    while (end > 0 && WHITESPACE.indexOf(lastRun.charAt(end - 1)) >= 0) {
      end--;
    }
    textRuns.set(last, lastRun.substring(0, end));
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

  /** Appends a styling tag, which also ends a quoted section and a sequence of white space. */
  private void appendStyleTag(String tag) {
    textWithTags.append(tag);
    inQuotes = false;
    afterSpace = false;
  }

  private void appendTextRun(String run) {
    int start = displayText.length();
    int offset = 0;
    while (offset < run.length()) {
      char c = run.charAt(offset++);
      boolean space = !inQuotes && c <= ' ' && WHITESPACE.indexOf(c) >= 0;
      if (space) {
        displayText.append(afterSpace ? "" : " ");
      } else if (c == '\\') {
        offset = offset < run.length() ? appendEscape(run, offset) : offset;
      } else if (c == '"') {
        recordQuote(run, offset - 1);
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

  /**
   * Records a quotation mark that was meant to be shown. Those of {@code <a href="…">} in CDATA
   * vanish too, but HTML needs none.
   */
  private void recordQuote(String run, int index) {
    if (!inQuotes) {
      inAttributeValue = index > 0 && run.charAt(index - 1) == '=';
    }
    if (!inAttributeValue && !(enclosedInQuotes && isAtEdge(run, index))) {
      syntaxErrors.add(ResourceValue.SyntaxError.UNESCAPED_QUOTE);
    }
  }

  /** A tag ends a quoted section, so an enclosed text has further marks next to its tags. */
  private static boolean isAtEdge(String run, int index) {
    return index == 0 || index == run.length() - 1;
  }

  private boolean isEnclosedInQuotes() {
    String content = textRuns.size() == 1 ? textRuns.get(0) : String.join("", textRuns).strip();
    return content.startsWith("\"") && content.endsWith("\"");
  }

  /**
   * Decodes the escape whose backslash precedes {@code offset}, and returns the offset after it.
   */
  private int appendEscape(String run, int offset) {
    char c = run.charAt(offset);
    if (c == '\\') {
      syntaxErrors.add(ResourceValue.SyntaxError.ESCAPED_BACKSLASH);
    }
    if (c != 'u') {
      displayText.append(c == 'n' ? '\n' : c == 't' ? '\t' : c);
      return offset + 1;
    }
    Matcher digits = UNICODE_ESCAPE_DIGITS.matcher(run).region(offset + 1, run.length());
    if (!digits.lookingAt()) {
      syntaxErrors.add(ResourceValue.SyntaxError.INVALID_UNICODE_ESCAPE);
      return offset + 1;
    }
    displayText.append((char) HexFormat.fromHexDigits(digits.group()));
    return digits.end();
  }
}
