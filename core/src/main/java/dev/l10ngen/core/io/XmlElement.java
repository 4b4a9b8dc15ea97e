package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file, positioned at its opening tag.
 *
 * @param name the name, including any namespace prefix
 * @param attributes the values by attribute name, without namespace prefixes
 * @param contentStart the position just after its opening tag
 * @param endOffset the offset just after its closing tag
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlNode> content,
    Position position,
    Position contentStart,
    int endOffset)
    implements XmlNode {

  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  public List<XmlElement> children() {
    List<XmlElement> children = new ArrayList<>();
    for (XmlNode node : content) {
      if (node instanceof XmlElement child) {
        children.add(child);
      }
    }
    return children;
  }

  /** Returns the text directly inside this element, untrimmed and without that of its children. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (XmlNode node : content) {
      if (node instanceof Characters characters) {
        text.append(characters.text());
      }
    }
    return text.toString();
  }
}
