package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An element of a model's file, read in the ways that such a file spells its values. */
record CoreDataElement(XmlElement xml) {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Makes something of an element. */
  interface ElementReader<T> {
    T read(CoreDataElement element) throws InvalidInputException;
  }

  <T> List<T> readChildren(String name, ElementReader<T> reader) throws InvalidInputException {
    List<T> all = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      if (child.name().equals(name)) {
        all.add(reader.read(new CoreDataElement(child)));
      }
    }
    return all;
  }

  /** The elements of this name in a child that only holds them. */
  <T> List<T> readNestedChildren(String holder, String name, ElementReader<T> reader)
      throws InvalidInputException {
    return readChildren(holder, it -> it.readChildren(name, reader)).stream()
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

  boolean booleanAttribute(String name, boolean otherwise) {
    return parseValue(stringAttribute(name)) instanceof Boolean flag ? flag : otherwise;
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
