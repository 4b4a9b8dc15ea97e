package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.processor.emit.template.SpecialValue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Describes the types of the values in a data document with SwiftGen's type names, for the context
 * field {@code metadata}.
 */
final class DocumentMetadata {
  static final String ANY = "Any";
  static final String ARRAY = "Array";
  static final String DICTIONARY = "Dictionary";
  static final String OPTIONAL = "Optional";

  private DocumentMetadata() {}

  static Map<String, Object> of(Object value) {
    Map<String, Object> metadata = new TreeMap<>(Map.of("type", typeOf(value)));
    if (value instanceof Map<?, ?> fields) {
      Map<Object, Object> properties = new LinkedHashMap<>();
      fields.forEach((name, fieldValue) -> properties.put(name, of(fieldValue)));
      metadata.put("properties", properties);
    } else if (value instanceof List<?> items) {
      String type = elementTypeOf(items);
      Map<String, Object> element = new TreeMap<>(Map.of("type", type));
      if (List.of(ANY, ARRAY, DICTIONARY).contains(type)) {
        element.put("items", items.stream().map(DocumentMetadata::of).toList());
      }
      metadata.put("element", element);
    }
    return metadata;
  }

  /**
   * Returns the type that all the items share, or "Any". An empty list counts as a list of strings,
   * as it does in Swift.
   */
  static String elementTypeOf(List<?> items) {
    String firstType = items.isEmpty() ? "String" : typeOf(items.get(0));
    return !firstType.equals(OPTIONAL)
            && items.stream().allMatch(item -> typeOf(item).equals(firstType))
        ? firstType
        : ANY;
  }

  static String typeOf(Object value) {
    if (value instanceof String) {
      return "String";
    }
    if (value instanceof Number) {
      return value instanceof Double ? "Double" : "Int";
    }
    if (value instanceof SpecialValue) {
      return value instanceof SpecialValue.Bytes ? "Data" : OPTIONAL;
    }
    if (value instanceof Boolean || value instanceof Instant) {
      return value instanceof Boolean ? "Bool" : "Date";
    }
    return value instanceof List ? ARRAY : DICTIONARY;
  }
}
