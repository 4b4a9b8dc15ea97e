package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.processor.emit.template.SpecialValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes the values of a data document as Swift literals, and their types as Swift type names.
 *
 * @param shadowedTypeNames the names of the generated types, which shadow any standard type with
 *     the same name, such as {@code Data}
 */
record SwiftValueWriter(Set<String> shadowedTypeNames) {
  String typeOf(Object value) {
    return value instanceof List<?> items
        ? "[" + swiftTypeName(DocumentMetadata.elementTypeOf(items)) + "]"
        : swiftTypeName(DocumentMetadata.typeOf(value));
  }

  private String swiftTypeName(String type) {
    return switch (type) {
      case DocumentMetadata.ANY -> "Any";
      case DocumentMetadata.OPTIONAL -> "Any?";
      case DocumentMetadata.ARRAY -> "[Any]";
      case DocumentMetadata.DICTIONARY -> "[" + swiftTypeName("String") + ": Any]";
      case "Data", "Date", "NSNull" ->
          (shadowedTypeNames.contains(type) ? "Foundation." : "") + type;
      default -> (shadowedTypeNames.contains(type) ? "Swift." : "") + type;
    };
  }

  /** Returns a Swift expression for use where the declared type is {@link #typeOf}. */
  String literal(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(this::elementLiteral).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> fields) {
      StringJoiner pairs = new StringJoiner(", ", "[", "]").setEmptyValue("[:]");
      fields.forEach(
          (name, fieldValue) ->
              pairs.add(
                  SourceEscaper.swiftLiteral(name.toString()) + ": " + elementLiteral(fieldValue)));
      return pairs.toString();
    }
    return value instanceof SpecialValue.Null ? "nil" : scalarLiteral(value);
  }

  /**
   * Returns the expression for an element of a collection. A nested collection gets a cast, because
   * the declared element type may be only {@code Any}.
   */
  private String elementLiteral(Object value) {
    if (value instanceof List || value instanceof Map) {
      return literal(value) + " as " + typeOf(value);
    }
    return value instanceof SpecialValue.Null
        ? swiftTypeName("NSNull") + "()"
        : scalarLiteral(value);
  }

  private String scalarLiteral(Object value) {
    if (value instanceof String text) {
      return SourceEscaper.swiftLiteral(text);
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return (number < 0 ? "-" : "")
          + swiftTypeName("Double")
          + (number.isNaN() ? ".nan" : ".infinity");
    }
    if (value instanceof Instant date) {
      BigDecimal seconds =
          BigDecimal.valueOf(date.getEpochSecond()).add(BigDecimal.valueOf(date.getNano(), 9));
      return swiftTypeName("Date")
          + "(timeIntervalSince1970: "
          + seconds.stripTrailingZeros().toPlainString()
          + ")";
    }
    return value instanceof SpecialValue.Bytes bytes
        ? swiftTypeName("Data") + "(base64Encoded: \"" + bytes.base64() + "\")!"
        : value.toString();
  }
}
