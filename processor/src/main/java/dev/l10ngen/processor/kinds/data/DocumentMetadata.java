package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.processor.emit.template.SpecialValue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The types in a document, by SwiftGen's names for them. */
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
      fields.forEach((name, inner) -> properties.put(name, of(inner)));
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

  /** The type that all the items have. To Swift, an empty list is one of strings. */
  static String elementTypeOf(List<?> items) {
    String first = items.isEmpty() ? "String" : typeOf(items.get(0));
    return !first.equals(OPTIONAL) && items.stream().allMatch(item -> typeOf(item).equals(first))
        ? first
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
