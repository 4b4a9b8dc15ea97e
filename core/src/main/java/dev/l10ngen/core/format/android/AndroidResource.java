package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.model.Comments;
import java.util.List;
import java.util.Locale;

/**
 * A string, plural or array as one file defines it.
 *
 * @param items a string has one
 */
record AndroidResource(
    Type type,
    XmlElement element,
    String name,
    Comments comments,
    boolean translatable,
    List<Item> items) {

  /** Of several that share a name, the first has it as its key. */
  enum Type {
    STRING,
    PLURALS,
    ARRAY;

    /** A name as it follows {@code R.} in code. */
    String qualify(String name) {
      return name().toLowerCase(Locale.ROOT) + "." + name;
    }
  }

  /** {@code quantity} is "" outside a plural. */
  record Item(String quantity, Position position, ResourceValue value) {}

  Position position() {
    return element.position();
  }

  boolean hasReference() {
    return items.stream().anyMatch(it -> it.value() instanceof ResourceValue.Reference);
  }
}
