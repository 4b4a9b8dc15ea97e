package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.JavaFormatSpecifier;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Writes one resource file, so that aapt2 reads back each text as it is. */
final class AndroidResourceWriter {
  private static final String INDENT = "    ";
  private static final String NAMESPACES =
      " xmlns:tools=\"http://schemas.android.com/tools\" xmlns:xliff=\"urn:oasis:names:tc:xliff:document:1.2\"";

  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");

  /** {@code attributes} are the root's further ones, each after a space. */
  AndroidResourceWriter(String header, String attributes) {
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
   * {@code format} says whether the app passes it arguments, and {@code attributes} follow its
   * name.
   */
  void writeResource(String name, TableEntry entry, boolean format, String attributes) {
    Text text = entry.text();
    String head = " name=\"" + name + '"' + attributes;
    if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
      out.append(INDENT).append("<string-array").append(head).append(">\n");
      text.listItems()
          .forEach(
              item ->
                  writeElement(
                      INDENT + INDENT, "item", "", List.of(new Segment.Literal(item)), false));
      out.append(INDENT).append("</string-array>\n");
    } else if (text.segments().size() == 1
        && text.segments().get(0) instanceof Segment.Plural plural) {
      out.append(INDENT).append("<plurals").append(head).append(">\n");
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
      boolean signs = !format && text.source().text().indexOf('%') >= 0;
      writeElement(
          INDENT, "string", head + (signs ? " formatted=\"false\"" : ""), text.segments(), format);
    }
  }

  private void writeElement(
      String indent, String name, String attributes, List<Segment> segments, boolean format) {
    out.append(indent).append('<').append(name).append(attributes).append('>');
    for (int i = 0; i < segments.size(); i++) {
      if (segments.get(i) instanceof Segment.FixedText fixed) {
        writeEscapedText(
            format ? fixed.text().replace("%", "%%") : fixed.text(),
            i == 0,
            i == segments.size() - 1);
      } else if (segments.get(i) instanceof Segment.Placeholder placeholder) {
        String written =
            ((JavaFormatSpecifier) placeholder.style()).formatWithPosition(placeholder.argument());
        out.append(
            placeholder.name().isEmpty()
                ? written
                : "<xliff:g id=\""
                    + SourceEscaper.escapeXml(placeholder.name())
                    + "\">"
                    + written
                    + "</xliff:g>");
      }
    }
    out.append("</").append(name).append(">\n");
  }

  private void writeEscapedText(String text, boolean opens, boolean closes) {
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      boolean first = opens && at == 0;
      switch (c) {
        case '\\', '\'', '"' -> out.append('\\').append((char) c);
        case '@', '?' -> out.append(first ? "\\" : "").append((char) c);
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case ' ' ->
            out.append(
                first || (closes && at == text.length() - 1) || text.startsWith(" ", at - 1)
                    ? "\\u0020"
                    : " ");
        default -> writeCodePoint(c);
      }
      at += Character.charCount(c);
    }
  }

  /** Some versions of aapt2 take any kind of space for white space. */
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
