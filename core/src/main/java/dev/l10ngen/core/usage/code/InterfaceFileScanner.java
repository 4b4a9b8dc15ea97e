package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the attribute values and texts of a storyboard or XIB file, and the assets that it loads, to
 * a {@link UsageIndex}. It accepts malformed XML, because the file may be preprocessed, and its
 * errors are for the app's build to report.
 */
final class InterfaceFileScanner {
  private final SourceFile file;
  private final String xml;
  private final UsageIndex index;

  private InterfaceFileScanner(SourceFile file, UsageIndex index) {
    this.file = file;
    this.xml = file.content();

    this.index = index;
  }

  static void scan(SourceFile file, UsageIndex index) {
    InterfaceFileScanner scanner = new InterfaceFileScanner(file, index);
    for (int offset = scanner.xml.indexOf('<'); offset >= 0; ) {
      offset = scanner.scanTag(offset);
    }
  }

  /** Scans a tag and the text after it. Returns the offset of the next tag, or -1. */
  private int scanTag(int start) {
    if (xml.startsWith("<!--", start)) {
      int close = xml.indexOf("-->", start);
      return close < 0 ? -1 : xml.indexOf('<', close);
    }
    List<ResourceLookup.Argument> attributes = new ArrayList<>();
    int attributeStart = start + 1;
    int offset = start + 1;
    String name = "";
    while (offset < xml.length() && xml.charAt(offset) != '>') {
      char c = xml.charAt(offset);
      int close = c == '"' || c == '\'' ? xml.indexOf(c, offset + 1) : -1;
      if (close > 0) {
        String value = unescape(xml.substring(offset + 1, close));
        index.literals().addConstant(value);
        if (isResourceAttribute(name, attributeStart, offset - 1)) {
          attributes.add(
              new ResourceLookup.Argument(
                  xml.substring(attributeStart, offset - 1),
                  new CodeLocation(file.path(), start),
                  List.of(value),
                  ""));
        }
        offset = close;
      } else if (c <= ' ') {
        name = name.isEmpty() ? xml.substring(start + 1, offset) : name;
        attributeStart = offset + 1;
      }
      offset++;
    }
    if (!attributes.isEmpty()) {
      // An <image> element with content is embedded in the file, so it needs no asset.
      String lookupName =
          name.equals("image") && !xml.startsWith("/", offset - 1) ? "embeddedImage" : name;
      index.addLookup(
          new ResourceLookup(ResourceLookup.Form.XML_ELEMENT, "", lookupName, attributes));
    }
    return scanText(offset);
  }

  private int scanText(int offset) {
    int next = xml.indexOf('<', offset);
    if (next > offset + 1 && xml.startsWith("</", next)) {
      index.literals().addConstant(unescape(xml.substring(offset + 1, next).strip()));
    }
    return next;
  }

  private boolean isResourceAttribute(String element, int start, int end) {
    if (end <= start) {
      return false;
    }
    return xml.startsWith("mage=", end - 4)
        || xml.startsWith("catalog=", start)
        || (xml.startsWith("name=", start) && (element.equals("image") || element.equals("color")))
        || (element.equals("userDefinedRuntimeAttribute")
            && (xml.startsWith("type=", start) || xml.startsWith("value=", start)));
  }

  private static String unescape(String text) {
    return text.indexOf('&') < 0
        ? text
        : text.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&apos;", "'")
            .replace("&#10;", "\n")
            .replace("&amp;", "&");
  }
}
