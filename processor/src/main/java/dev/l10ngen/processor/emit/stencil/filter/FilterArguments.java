package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.stencil.value.SwiftCharacter;
import dev.l10ngen.processor.emit.template.SpecialValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The evaluated arguments of one call of a Stencil filter, with methods that check their types and
 * the type of the filter's input.
 */
record FilterArguments(String filterName, List<@Nullable Object> values) {
  String describeInput() {
    return "the input of \"" + filterName + "\"";
  }

  String describeArgument(int index) {
    return "argument " + (index + 1) + " of \"" + filterName + "\"";
  }

  /** Returns the filter's input as a string. Numbers and booleans are accepted too. */
  String requireTextInput(@Nullable Object value) {
    if (!isTextual(value)) {
      throw StencilErrors.wrongType(describeInput(), "a string", value);
    }
    return StencilValueFormatter.format(value);
  }

  <T> T requireInput(@Nullable Object value, Class<T> type, String expected) {
    if (!type.isInstance(value)) {
      throw StencilErrors.wrongType(describeInput(), expected, value);
    }
    return type.cast(value);
  }

  String requireText(int index) {
    if (!isTextual(values.get(index))) {
      throw StencilErrors.wrongType(describeArgument(index), "a string", values.get(index));
    }
    return StencilValueFormatter.format(values.get(index));
  }

  <T> T getOrDefault(int index, Class<T> type, String expected, T defaultValue) {
    Object value = index < values.size() ? values.get(index) : defaultValue;
    if (!type.isInstance(value)) {
      throw StencilErrors.wrongType(describeArgument(index), expected, value);
    }
    return type.cast(value);
  }

  /** Returns the first argument as a template would print it, or the default if there is none. */
  String firstAsText(String defaultValue) {
    return values.isEmpty() ? defaultValue : StencilValueFormatter.format(values.get(0));
  }

  /**
   * Returns the argument, which must be one of {@code choices}. The first choice is the default.
   */
  String requireOneOf(int index, String... choices) {
    Object value = index < values.size() ? values.get(index) : null;
    for (String word : choices) {
      if (value == null || word.equals(value)) {
        return word;
      }
    }
    throw StencilErrors.wrongType(
        describeArgument(index), "one of " + String.join(", ", choices), value);
  }

  /**
   * Parses the first argument as a boolean. Only a string counts, because StencilSwiftKit ignores
   * an unquoted {@code true}.
   */
  boolean firstAsBoolean(boolean defaultValue) {
    if (values.isEmpty() || !(values.get(0) instanceof String word)) {
      return defaultValue;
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
