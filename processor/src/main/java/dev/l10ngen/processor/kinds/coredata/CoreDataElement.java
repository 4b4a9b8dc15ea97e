package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An XML element of a Core Data model file, with typed access to its attributes and children. */
record CoreDataElement(XmlElement xml) {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Converts an element to a part of the model. */
  interface ElementReader<T> {
    T read(CoreDataElement element) throws InvalidInputException;
  }

  <T> List<T> readChildren(String name, ElementReader<T> reader) throws InvalidInputException {
    List<T> results = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      if (child.name().equals(name)) {
        results.add(reader.read(new CoreDataElement(child)));
      }
    }
    return results;
  }

  /**
   * Reads the elements called {@code name} inside the children called {@code containerName}, such
   * as each {@code <entry>} in {@code <userInfo>}.
   */
  <T> List<T> readNestedChildren(String containerName, String name, ElementReader<T> reader)
      throws InvalidInputException {
    return readChildren(containerName, it -> it.readChildren(name, reader)).stream()
        .flatMap(List::stream)
        .toList();
  }

  String requiredAttribute(String name) throws InvalidInputException {
    return xml.attribute(name).orElseThrow(() -> missingItemError(name));
  }

  InvalidInputException missingItemError(String name) {
    return new InvalidInputException(
        CoreDataProblems.MISSING_REQUIRED_ITEM.at(xml.position(), xml.name(), name));
  }

  String stringAttribute(String name) {
    return xml.attribute(name).orElse("");
  }

  boolean booleanAttribute(String name, boolean defaultValue) {
    return parseValue(stringAttribute(name)) instanceof Boolean flag ? flag : defaultValue;
  }

  long longAttribute(String name) {
    return parseValue(stringAttribute(name)) instanceof Long number ? number : 0;
  }

  Map<String, Object> readUserInfo() throws InvalidInputException {
    Map<String, Object> info = SwiftStringOrder.newSortedMap();
    readNestedChildren(
            "userInfo",
            "entry",
            it -> Map.entry(it.requiredAttribute("key"), parseValue(it.requiredAttribute("value"))))
        .forEach(entry -> info.put(entry.getKey(), entry.getValue()));
    return info;
  }

  private static Object parseValue(String text) {
    return switch (text) {
      case "YES", "true" -> true;
      case "NO", "false" -> false;
      default -> {
        if (INTEGER.matcher(text).matches()) {
          yield Long.valueOf(text);
        }
        yield DECIMAL.matcher(text).matches() ? Double.valueOf(text) : text;
      }
    };
  }
}
