package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.JavaFormatSpecifier;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/**
 * Writes one Android resource file, escaping each text so that aapt2 or Compose reads it back
 * unchanged.
 */
final class AndroidResourceWriter {
  private static final String INDENT = "    ";
  private static final String NAMESPACES =
      " xmlns:tools=\"http://schemas.android.com/tools\" xmlns:xliff=\"urn:oasis:names:tc:xliff:document:1.2\"";

  private final boolean isForCompose;
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");

  /**
   * Starts a file with a header comment and the {@code <resources>} tag.
   *
   * @param attributes extra attributes of the root element, each preceded by a space
   */
  AndroidResourceWriter(String header, String attributes, boolean isForCompose) {
    this.isForCompose = isForCompose;
    out.append("<!-- ")
        .append(header)
        .append(" -->\n<resources")
        .append(NAMESPACES)
        .append(attributes)
        .append(">\n");
  }

  String finish() {
    return out.append("</resources>\n").toString();
  }

  void writeComment(String text) {
    if (!text.isBlank()) {
      String lines =
          text.lines()
              .map(it -> DisplayText.escape(it.strip()))
              .collect(Collectors.joining("\n" + INDENT + "     "));
      out.append(INDENT).append(SourceEscaper.xmlComment(lines)).append('\n');
    }
  }

  /**
   * Writes an entry as a {@code <string>}, {@code <plurals>} or {@code <string-array>}.
   *
   * @param isFormatString whether the app passes arguments to the text
   * @param attributes extra attributes to write after the name, each preceded by a space
   */
  void writeResource(String name, TableEntry entry, boolean isFormatString, String attributes) {
    Text text = entry.text();
    String allAttributes = " name=\"" + name + '"' + attributes;
    if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
      out.append(INDENT).append("<string-array").append(allAttributes).append(">\n");
      text.listItems()
          .forEach(
              item ->
                  writeElement(
                      INDENT + INDENT, "item", "", List.of(new Segment.Literal(item)), false));
      out.append(INDENT).append("</string-array>\n");
    } else if (text.segments().size() == 1
        && text.segments().get(0) instanceof Segment.Plural plural) {
      out.append(INDENT).append("<plurals").append(allAttributes).append(">\n");
      plural
          .variants()
          .forEach(
              (category, variant) ->
                  writeElement(
                      INDENT + INDENT,
                      "item",
                      " quantity=\"" + category.keyword() + '"',
                      variant.segments(),
                      true));
      out.append(INDENT).append("</plurals>\n");
    } else {
      boolean hasLiteralPercent =
          !isForCompose && !isFormatString && text.source().text().indexOf('%') >= 0;
      writeElement(
          INDENT,
          "string",
          allAttributes + (hasLiteralPercent ? " formatted=\"false\"" : ""),
          text.segments(),
          isFormatString);
    }
  }

  private void writeElement(
      String indent,
      String name,
      String attributes,
      List<Segment> segments,
      boolean isFormatString) {
    out.append(indent).append('<').append(name).append(attributes).append('>');
    for (int i = 0; i < segments.size(); i++) {
      if (isForCompose && segments.get(i) instanceof Segment.FixedText fixed) {
        writeComposeText(fixed.text(), isFormatString);
      } else if (segments.get(i) instanceof Segment.FixedText fixed) {
        writeEscapedText(
            isFormatString ? fixed.text().replace("%", "%%") : fixed.text(),
            i == 0,
            i == segments.size() - 1);
      } else if (segments.get(i) instanceof Segment.Placeholder placeholder) {
        String specifier = specifierOf(placeholder);
        out.append(
            placeholder.name().isEmpty()
                ? specifier
                : "<xliff:g id=\""
                    + SourceEscaper.escapeXml(placeholder.name())
                    + "\">"
                    + specifier
                    + "</xliff:g>");
      }
    }
    out.append("</").append(name).append(">\n");
  }

  /** Returns a placeholder with its argument's position, such as {@code %2$d}. */
  static String specifierOf(Segment.Placeholder placeholder) {
    return placeholder.style() instanceof ComposePlaceholderStyle style
        ? style.formatWithPosition(placeholder.argument())
        : ((JavaFormatSpecifier) placeholder.style()).formatWithPosition(placeholder.argument());
  }

  /**
   * Writes a text for Compose, which keeps quotation marks and spaces. It has no escape for a
   * percent sign, so an invisible word joiner keeps a literal {@code %1$s} from being replaced.
   */
  private void writeComposeText(String text, boolean isFormatString) {
    String kept =
        isFormatString
            ? ComposeTextParser.PLACEHOLDER
                .matcher(text)
                .replaceAll(it -> Matcher.quoteReplacement("%\u2060" + it.group().substring(1)))
            : text;
    kept.codePoints().forEach(this::writeCharacter);
  }

  private void writeEscapedText(String text, boolean isFirstSegment, boolean isLastSegment) {
    int offset = 0;
    while (offset < text.length()) {
      int c = text.codePointAt(offset);
      boolean first = isFirstSegment && offset == 0;
      switch (c) {
        case '\'', '"' -> out.append('\\').append((char) c);
        case '@', '?' -> out.append(first ? "\\" : "").append((char) c);
        case ' ' ->
            out.append(
                first
                        || (isLastSegment && offset == text.length() - 1)
                        || text.startsWith(" ", offset - 1)
                    ? "\\u0020"
                    : " ");
        default -> writeCharacter(c);
      }
      offset += Character.charCount(c);
    }
  }

  private void writeCharacter(int c) {
    switch (c) {
      case '\\' -> out.append("\\\\");
      case '\n' -> out.append("\\n");
      case '\t' -> out.append("\\t");
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      default -> writeCodePoint(c);
    }
  }

  /**
   * Writes a character. Control characters and non-ASCII spaces are escaped, because some versions
   * of aapt2 treat every kind of space as collapsible white space.
   */
  private void writeCodePoint(int c) {
    if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
      out.append('\uFFFD');
    } else if ((c < ' ' || c > '~') && (DisplayText.isInvisible(c) || Character.isSpaceChar(c))) {
      out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
    } else {
      out.appendCodePoint(c);
    }
  }
}
