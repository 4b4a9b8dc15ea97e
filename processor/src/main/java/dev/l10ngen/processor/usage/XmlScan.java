package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the attributes and texts of an interface file or a property list to the mentions. It is no
 * parser: such a file may be preprocessed, and what is wrong with it is for Xcode to say.
 */
final class XmlScan {
  private final SourceFile file;
  private final String xml;
  private final Mentions mentions;
  private final boolean isInterface;

  private XmlScan(SourceFile file, boolean isInterface, Mentions mentions) {
    this.file = file;
    this.xml = file.content();
    this.isInterface = isInterface;
    this.mentions = mentions;
  }

  static void add(SourceFile file, boolean isInterface, Mentions mentions) {
    XmlScan scan = new XmlScan(file, isInterface, mentions);
    for (int at = scan.xml.indexOf('<'); at >= 0; ) {
      at = scan.tag(at);
    }
  }

  /** Reads a tag and the text behind it, and gives the start of the next tag, or -1. */
  private int tag(int start) {
    if (xml.startsWith("<!--", start)) {
      int close = xml.indexOf("-->", start);
      return close < 0 ? -1 : xml.indexOf('<', close);
    }
    List<Lookup.Argument> attributes = new ArrayList<>();
    int word = start + 1;
    int at = start + 1;
    String name = "";
    while (at < xml.length() && xml.charAt(at) != '>') {
      char c = xml.charAt(at);
      int close = c == '"' || c == '\'' ? xml.indexOf(c, at + 1) : -1;
      if (close > 0) {
        String value = unescaped(xml.substring(at + 1, close));
        mentions.quoted().addWhole(value);
        if (isInterface && namesResource(name, word, at - 1)) {
          attributes.add(
              new Lookup.Argument(
                  xml.substring(word, at - 1), new Place(file.path(), start), List.of(value), ""));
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
      mentions.add(new Lookup(Lookup.Form.ELEMENT, "", form, attributes));
    }
    return text(at);
  }

  private int text(int at) {
    int next = xml.indexOf('<', at);
    if (next > at + 1 && xml.startsWith("</", next)) {
      mentions.quoted().addWhole(unescaped(xml.substring(at + 1, next).strip()));
    }
    return next;
  }

  private boolean namesResource(String element, int start, int end) {
    if (end <= start) {
      return false;
    }
    return xml.startsWith("mage=", end - 4)
        || xml.startsWith("catalog=", start)
        || (xml.startsWith("name=", start) && (element.equals("image") || element.equals("color")))
        || (element.equals("userDefinedRuntimeAttribute")
            && (xml.startsWith("type=", start) || xml.startsWith("value=", start)));
  }

  private static String unescaped(String text) {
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
