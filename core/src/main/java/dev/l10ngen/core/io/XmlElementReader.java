package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML into {@link XmlElement}s with positions. It never opens another file for a DTD or an
 * entity.
 */
public final class XmlElementReader {
  private static final Pattern NESTED_ENTITY =
      Pattern.compile("<!ENTITY\\s[^\"'<]*+(?:\"[^\"&%]*+|'[^'&%]*+)(?:&(?!#)|%)");

  private final SourceFile file;
  private final XMLStreamReader reader;

  private XmlElementReader(SourceFile file, XMLStreamReader reader) {
    this.file = file;
    this.reader = reader;
  }

  public static XmlElement read(SourceFile file) throws InvalidInputException {
    return read(file, false);
  }

  /** Reads XML, and expands the entities that the file itself declares. */
  public static XmlElement readWithEntities(SourceFile file) throws InvalidInputException {
    return read(file, true);
  }

  private static XmlElement read(SourceFile file, boolean allowEntities)
      throws InvalidInputException {
    if (file.content().isBlank()) {
      throw malformedError(file.positionAt(0), "the file is empty");
    }
    ValueCounter.checkElements(file);
    if (allowEntities && file.content().contains("<!ENTITY")) {
      // The parser recurses once for each entity of a chain, and takes quadratic time.
      InputLimit.NESTED_ENTITIES.check(
          NESTED_ENTITY.matcher(file.content()).results().count(),
          file.positionAt(file.content().indexOf("<!ENTITY")));
    }
    // The JDK's parser is used whatever is on the class path, since another may treat these
    // settings differently.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, allowEntities);
    // With this off, an external entity would silently be empty. With it on, the resolver below
    // reports an error.
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, allowEntities);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setXMLResolver(
        (publicId, systemId, base, namespace) -> {
          throw new XMLStreamException(
              "it includes " + systemId + ", but external files are not read");
        });
    factory.setProperty("jdk.xml.entityExpansionLimit", InputLimit.ENTITY_EXPANSIONS.max());
    factory.setProperty("jdk.xml.totalEntitySizeLimit", InputLimit.ENTITY_LENGTH.max());
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      XMLStreamReader reader =
          factory.createXMLStreamReader(new StringReader(normalizeForParser(file)));
      return new XmlElementReader(file, reader).readDocument();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw toError(positionOf(file, e.getLocation()), cause);
    } catch (StackOverflowError e) {
      throw new InvalidInputException(InputLimit.NESTED_ENTITIES.exceededAt(file.positionAt(0)));
    } catch (RuntimeException e) {
      // The JDK's parser lacks the message for an invalid character in a DOCTYPE, and throws when
      // it looks that message up.
      throw malformedError(file.positionAt(0), "its DOCTYPE is malformed");
    }
  }

  /**
   * Normalizes line breaks and blanks out the XML declaration, keeping every line and column in
   * place.
   */
  private static String normalizeForParser(SourceFile file) {
    // The parser miscounts columns after a CR.
    String text = file.content().replace("\r\n", "\n").replace('\r', '\n');
    int start = text.length() - text.stripLeading().length();
    int end = text.indexOf("?>");
    // The declaration is not needed after decoding, and the parser would reject blank lines above
    // it.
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
    // The parser's location is just after the opening tag.
    int contentOffset = positionOf(file, reader.getLocation()).offset();
    Position position = file.positionAt(file.content().lastIndexOf('<', contentOffset - 1));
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
                "the entity &" + reader.getLocalName() + "; is not a predefined XML entity");
        default -> {}
      }
    }
    return new XmlElement(
        name,
        attributes,
        content,
        position,
        file.positionAt(contentOffset),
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

  /**
   * Converts the parser's message, in which a code identifies each of its limits in every language.
   */
  private static InvalidInputException toError(Position position, String cause) {
    if (cause.startsWith("JAXP00010001")) {
      return new InvalidInputException(InputLimit.ENTITY_EXPANSIONS.exceededAt(position));
    }
    return cause.startsWith("JAXP00010004")
        ? new InvalidInputException(InputLimit.ENTITY_LENGTH.exceededAt(position))
        : malformedError(position, cause);
  }
}
