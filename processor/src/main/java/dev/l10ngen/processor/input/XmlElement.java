package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML file, at its opening tag.
 *
 * @param text what stands directly inside it, untrimmed
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text,
    Position position) {

  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }
}
