package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the attributes and texts of an interface file or a property list to the mentions. It is no
 * parser: such a file may be preprocessed, and what is wrong with it is for Xcode to say.
 */
final class XmlUsageScanner {
  private final SourceFile file;
  private final String xml;
  private final UsageIndex index;
  private final boolean isInterface;

  private XmlUsageScanner(SourceFile file, boolean isInterface, UsageIndex mentions) {
    this.file = file;
    this.xml = file.content();
    this.isInterface = isInterface;
    this.index = mentions;
  }

  static void scan(SourceFile file, boolean isInterface, UsageIndex mentions) {
    XmlUsageScanner scan = new XmlUsageScanner(file, isInterface, mentions);
    for (int at = scan.xml.indexOf('<'); at >= 0; ) {
      at = scan.scanTag(at);
    }
  }

  /** Reads a tag and the text behind it, and gives the start of the next tag, or -1. */
  private int scanTag(int start) {
    if (xml.startsWith("<!--", start)) {
      int close = xml.indexOf("-->", start);
      return close < 0 ? -1 : xml.indexOf('<', close);
    }
    List<ResourceLookup.Argument> attributes = new ArrayList<>();
    int word = start + 1;
    int at = start + 1;
    String name = "";
    while (at < xml.length() && xml.charAt(at) != '>') {
      char c = xml.charAt(at);
      int close = c == '"' || c == '\'' ? xml.indexOf(c, at + 1) : -1;
      if (close > 0) {
        String value = unescape(xml.substring(at + 1, close));
        index.literals().addConstant(value);
        if (isInterface && isResourceAttribute(name, word, at - 1)) {
          attributes.add(
              new ResourceLookup.Argument(
                  xml.substring(word, at - 1),
                  new CodeLocation(file.path(), start),
                  List.of(value),
                  ""));
        }
        at = close;
      } else if (c <= ' ') {
        name = name.isEmpty() ? xml.substring(start + 1, at) : name;
        word = at + 1;
      }
      at++;
    }
    if (!attributes.isEmpty()) {
      // An image with content is embedded in the file.
      String form = name.equals("image") && !xml.startsWith("/", at - 1) ? "embeddedImage" : name;
      index.addLookup(new ResourceLookup(ResourceLookup.Form.XML_ELEMENT, "", form, attributes));
    }
    return scanText(at);
  }

  private int scanText(int at) {
    int next = xml.indexOf('<', at);
    if (next > at + 1 && xml.startsWith("</", next)) {
      index.literals().addConstant(unescape(xml.substring(at + 1, next).strip()));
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
