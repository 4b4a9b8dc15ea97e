package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.stencil.value.SwiftCharacter;
import dev.l10ngen.processor.emit.template.SpecialValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one use of a filter was given. */
record FilterArguments(String filterName, List<@Nullable Object> values) {
  String describeInput() {
    return "what goes into \"" + filterName + "\"";
  }

  String describeArgument(int index) {
    return "argument " + (index + 1) + " of \"" + filterName + "\"";
  }

  /** The filtered value as a text, which a number or a boolean can be too. */
  String requireTextInput(@Nullable Object value) {
    if (!isTextual(value)) {
      throw StencilErrors.wrongType(describeInput(), "a text", value);
    }
    return StencilValueFormatter.format(value);
  }

  <T> T requireInput(@Nullable Object value, Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw StencilErrors.wrongType(describeInput(), wanted, value);
    }
    return type.cast(value);
  }

  String requireText(int index) {
    if (!isTextual(values.get(index))) {
      throw StencilErrors.wrongType(describeArgument(index), "a text", values.get(index));
    }
    return StencilValueFormatter.format(values.get(index));
  }

  <T> T getOrDefault(int index, Class<T> type, String wanted, T otherwise) {
    Object value = index < values.size() ? values.get(index) : otherwise;
    if (!type.isInstance(value)) {
      throw StencilErrors.wrongType(describeArgument(index), wanted, value);
    }
    return type.cast(value);
  }

  /** The only argument as it prints. */
  String firstAsText(String otherwise) {
    return values.isEmpty() ? otherwise : StencilValueFormatter.format(values.get(0));
  }

  /** One of some words, of which the first is the default. */
  String requireOneOf(int index, String... words) {
    Object value = index < values.size() ? values.get(index) : null;
    for (String word : words) {
      if (value == null || word.equals(value)) {
        return word;
      }
    }
    throw StencilErrors.wrongType(
        describeArgument(index), "one of " + String.join(", ", words), value);
  }

  /** Only a text counts here: StencilSwiftKit passes over a bare {@code true}. */
  boolean firstAsBoolean(boolean otherwise) {
    if (values.isEmpty() || !(values.get(0) instanceof String word)) {
      return otherwise;
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw StencilErrors.wrongType(describeArgument(0), "\"true\" or \"false\"", word);
    };
  }

  private static boolean isTextual(@Nullable Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof SwiftCharacter
        || value instanceof SpecialValue.NsNumber;
  }
}
