package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.processor.emit.Literals;
import dev.l10ngen.processor.emit.template.Datum;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Values as Swift code.
 *
 * @param hidden the names of generated types, such as {@code Data}, that hide Swift's own
 */
record SwiftValues(Set<String> hidden) {
  String type(Object value) {
    return value instanceof List<?> items
        ? "[" + named(Metadata.elementTypeOf(items)) + "]"
        : named(Metadata.typeOf(value));
  }

  private String named(String type) {
    return switch (type) {
      case Metadata.ANY -> "Any";
      case Metadata.OPTIONAL -> "Any?";
      case Metadata.ARRAY -> "[Any]";
      case Metadata.DICTIONARY -> "[" + named("String") + ": Any]";
      case "Data", "Date", "NSNull" -> (hidden.contains(type) ? "Foundation." : "") + type;
      default -> (hidden.contains(type) ? "Swift." : "") + type;
    };
  }

  /** An expression for a place whose type is {@link #type}. */
  String literal(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(this::inner).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> fields) {
      StringJoiner pairs = new StringJoiner(", ", "[", "]").setEmptyValue("[:]");
      fields.forEach(
          (name, inner) -> pairs.add(Literals.swift(name.toString()) + ": " + inner(inner)));
      return pairs.toString();
    }
    return value instanceof Datum.Null ? "nil" : scalar(value);
  }

  /** Where the type is only {@code Any}, a collection has to say its own. */
  private String inner(Object value) {
    if (value instanceof List || value instanceof Map) {
      return literal(value) + " as " + type(value);
    }
    return value instanceof Datum.Null ? named("NSNull") + "()" : scalar(value);
  }

  private String scalar(Object value) {
    if (value instanceof String text) {
      return Literals.swift(text);
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return (number < 0 ? "-" : "") + named("Double") + (number.isNaN() ? ".nan" : ".infinity");
    }
    if (value instanceof Instant date) {
      BigDecimal seconds =
          BigDecimal.valueOf(date.getEpochSecond()).add(BigDecimal.valueOf(date.getNano(), 9));
      return named("Date")
          + "(timeIntervalSince1970: "
          + seconds.stripTrailingZeros().toPlainString()
          + ")";
    }
    return value instanceof Datum.Bytes bytes
        ? named("Data") + "(base64Encoded: \"" + bytes.base64() + "\")!"
        : value.toString();
  }
}
