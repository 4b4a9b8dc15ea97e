package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file, at its opening tag.
 *
 * @param name with its prefix
 * @param attributes by their names without a prefix
 * @param contentStart just behind its opening tag
 * @param endOffset the offset behind its closing tag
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

  /** What stands directly inside it, untrimmed. */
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
