package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Letter;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.emit.template.Datum;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one use of a filter was given. */
record Arguments(String filter, List<@Nullable Object> values) {
  String subject() {
    return "what goes into \"" + filter + "\"";
  }

  String subject(int index) {
    return "argument " + (index + 1) + " of \"" + filter + "\"";
  }

  /** The filtered value as a text, which a number or a boolean can be too. */
  String input(@Nullable Object value) {
    if (!isTextual(value)) {
      throw Mistake.needs(subject(), "a text", value);
    }
    return Printing.of(value);
  }

  <T> T input(@Nullable Object value, Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw Mistake.needs(subject(), wanted, value);
    }
    return type.cast(value);
  }

  String text(int index) {
    if (!isTextual(values.get(index))) {
      throw Mistake.needs(subject(index), "a text", values.get(index));
    }
    return Printing.of(values.get(index));
  }

  <T> T optional(int index, Class<T> type, String wanted, T otherwise) {
    Object value = index < values.size() ? values.get(index) : otherwise;
    if (!type.isInstance(value)) {
      throw Mistake.needs(subject(index), wanted, value);
    }
    return type.cast(value);
  }

  /** The only argument as it prints. */
  String printed(String otherwise) {
    return values.isEmpty() ? otherwise : Printing.of(values.get(0));
  }

  /** One of some words, of which the first is the default. */
  String choice(int index, String... words) {
    Object value = index < values.size() ? values.get(index) : null;
    for (String word : words) {
      if (value == null || word.equals(value)) {
        return word;
      }
    }
    throw Mistake.needs(subject(index), "one of " + String.join(", ", words), value);
  }

  /** Only a text counts here: StencilSwiftKit passes over a bare {@code true}. */
  boolean yesOrNo(boolean otherwise) {
    if (values.isEmpty() || !(values.get(0) instanceof String word)) {
      return otherwise;
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw Mistake.needs(subject(0), "\"true\" or \"false\"", word);
    };
  }

  private static boolean isTextual(@Nullable Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Letter
        || value instanceof Datum.Bridged;
  }
}
