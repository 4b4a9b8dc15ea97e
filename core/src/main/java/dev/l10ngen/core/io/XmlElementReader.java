package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads XML into elements with positions. It never opens another file for a DTD or an entity. */
public final class XmlElementReader {
  private final SourceFile file;
  private final XMLStreamReader reader;

  private XmlElementReader(SourceFile file, XMLStreamReader reader) {
    this.file = file;
    this.reader = reader;
  }

  public static XmlElement read(SourceFile file) throws InvalidInputException {
    return read(file, false);
  }

  /** The same, with the entities that the file itself declares. */
  public static XmlElement readWithEntities(SourceFile file) throws InvalidInputException {
    return read(file, true);
  }

  private static XmlElement read(SourceFile file, boolean entities) throws InvalidInputException {
    // The JDK's own, whatever the class path offers, so that these settings mean what we think.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, entities);
    // Turned off, an external entity would silently be nothing. So it is refused when it is met.
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, entities);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setXMLResolver(
        (publicId, systemId, base, namespace) -> {
          throw new XMLStreamException("it includes " + systemId + ", and no other file is read");
        });
    factory.setProperty("jdk.xml.entityExpansionLimit", 200_000);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 10_000_000);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      XMLStreamReader reader =
          factory.createXMLStreamReader(new StringReader(normalizeForParser(file)));
      return new XmlElementReader(file, reader).readDocument();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw malformedError(positionOf(file, e.getLocation()), cause);
    } catch (RuntimeException e) {
      // The JDK's parser has no words for a bad character in a DOCTYPE, and fails looking for them.
      throw malformedError(file.positionAt(0), "its DOCTYPE is broken");
    }
  }

  /** The text with every line and column in place, but without what only XML minds. */
  private static String normalizeForParser(SourceFile file) {
    // The parser miscounts columns after a CR.
    String text = file.content().replace("\r\n", "\n").replace('\r', '\n');
    int start = text.length() - text.stripLeading().length();
    int end = text.indexOf("?>");
    // The declaration is spent once the text is decoded, and XML refuses blank lines above it.
    return text.startsWith("<?xml", start) && end > 0
        ? text.substring(0, end + 2).replaceAll("[^\n]", " ") + text.substring(end + 2)
        : text;
  }

  private XmlElement readDocument() throws XMLStreamException, InvalidInputException {
    int event = reader.next();
    while (event != XMLStreamConstants.START_ELEMENT) {
      event = reader.next();
    }
    XmlElement root = readElement(1);
    while (reader.hasNext()) {
      reader.next();
    }
    return root;
  }

  private XmlElement readElement(int depth) throws XMLStreamException, InvalidInputException {
    // The parser stands just behind the opening tag.
    int behind = positionOf(file, reader.getLocation()).offset();
    Position position = file.positionAt(file.content().lastIndexOf('<', behind - 1));
    InputLimit.NESTING.check(depth, position);
    String name = reader.getLocalName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    List<XmlNode> content = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      switch (reader.getEventType()) {
        case XMLStreamConstants.START_ELEMENT -> content.add(readElement(depth + 1));
        case XMLStreamConstants.COMMENT -> content.add(new XmlNode.Comment(reader.getText()));
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            content.add(new XmlNode.Characters(reader.getText()));
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw malformedError(
                positionOf(file, reader.getLocation()),
                "the entity &" + reader.getLocalName() + "; is not one of XML's own");
        default -> {}
      }
    }
    return new XmlElement(
        name,
        attributes,
        content,
        position,
        file.positionAt(behind),
        positionOf(file, reader.getLocation()).offset());
  }

  private static Position positionOf(SourceFile file, @Nullable Location location) {
    return location == null
        ? file.positionAt(0)
        : file.positionAt(location.getLineNumber(), location.getColumnNumber());
  }

  private static InvalidInputException malformedError(Position position, String cause) {
    return new InvalidInputException(InputProblems.MALFORMED.at(position, "XML", cause));
  }
}
