package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Reads an XML, binary or OpenStep property list into {@link DataNode}s. */
public final class PropertyListReader {
  private PropertyListReader() {}

  public static boolean isBinary(InputFile file) {
    return file.startsWith("bplist");
  }

  /** Reads an XML or binary property list. */
  public static DataNode read(InputFile file) throws InvalidInputException {
    return isBinary(file) ? BinaryPropertyListReader.read(file) : read(file.decode());
  }

  /** Reads an XML, binary or OpenStep property list. */
  public static DataNode readAnyFormat(InputFile file) throws InvalidInputException {
    if (isBinary(file)) {
      return BinaryPropertyListReader.read(file);
    }
    SourceFile text = file.decode();
    return text.content().stripLeading().startsWith("<")
        ? read(text)
        : BinaryPropertyListReader.readOpenStep(text);
  }

  public static DataNode read(SourceFile xml) throws InvalidInputException {
    XmlElement root = XmlElementReader.read(xml);
    if (!root.name().equals("plist")) {
      return toNode(root);
    }
    if (root.children().size() > 1) {
      throw malformedError(root.children().get(1), "<plist> contains more than one value");
    }
    return root.children().isEmpty()
        ? new DataNode.Dict(List.of(), root.position())
        : toNode(root.children().get(0));
  }

  private static DataNode toNode(XmlElement element) throws InvalidInputException {
    return switch (element.name()) {
      case "dict" -> toDict(element);
      case "array" -> {
        List<DataNode> items = new ArrayList<>();
        for (XmlElement child : element.children()) {
          items.add(toNode(child));
        }
        yield new DataNode.Array(items, element.position());
      }
      case "string" -> new DataNode.StringValue(requirePlainText(element), element.position());
      case "true", "false" ->
          new DataNode.Scalar(DataNode.ScalarType.BOOLEAN, element.name(), element.position());
      case "integer", "real", "date", "data" ->
          new DataNode.Scalar(
              DataNode.ScalarType.valueOf(element.name().toUpperCase(Locale.ROOT)),
              requirePlainText(element).strip(),
              element.position());
      default -> throw malformedError(element, "<" + element.name() + "> is not a value element");
    };
  }

  private static DataNode toDict(XmlElement element) throws InvalidInputException {
    List<DataNode.Member> members = new ArrayList<>();
    Iterator<XmlElement> children = element.children().iterator();
    while (children.hasNext()) {
      XmlElement key = children.next();
      if (!key.name().equals("key")) {
        throw malformedError(key, "a <key> must come before <" + key.name() + ">");
      }
      if (!children.hasNext()) {
        throw malformedError(key, "the key \"" + key.text() + "\" has no value");
      }
      members.add(
          new DataNode.Member(requirePlainText(key), key.position(), toNode(children.next())));
    }
    return new DataNode.Dict(members, element.position());
  }

  private static String requirePlainText(XmlElement element) throws InvalidInputException {
    if (!element.children().isEmpty()) {
      throw malformedError(element.children().get(0), "markup in a text must be written with &lt;");
    }
    return element.text();
  }

  private static InvalidInputException malformedError(XmlElement element, String cause) {
    return new InvalidInputException(
        InputProblems.MALFORMED.at(element.position(), "in a property list", cause));
  }
}
