package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.model.Comments;
import java.util.List;
import java.util.Locale;

/**
 * One {@code <string>}, {@code <plurals>} or {@code <string-array>} of an Android resource file.
 *
 * @param items the {@code <item>} children, or a single item for a string
 */
record AndroidResource(
    ResourceDialect dialect,
    Type type,
    XmlElement element,
    String name,
    Comments comments,
    boolean translatable,
    List<Item> items) {

  /**
   * The type of a resource. If several types share a name, the one listed first here gets the plain
   * name as its key, and the others get the qualified name.
   */
  enum Type {
    STRING,
    PLURALS,
    ARRAY;

    /** Returns the name as it follows {@code R.} in code, such as {@code string.title}. */
    String qualify(String name) {
      return name().toLowerCase(Locale.ROOT) + "." + name;
    }
  }

  /** One value of a resource. {@code quantity} is "" unless the item belongs to a plural. */
  record Item(String quantity, Position position, ResourceValue value) {}

  /**
   * Returns this resource with the documentation, directives and {@code translatable} attribute of
   * one that it overrides, because an overlay seldom repeats them.
   */
  AndroidResource overriding(AndroidResource lower) {
    StringBuilder trailing = new StringBuilder(comments.trailing());
    for (Comments.Directive directive : lower.comments.directives()) {
      if (comments.directives().stream().noneMatch(it -> it.verb().equals(directive.verb()))) {
        trailing
            .append("\nl10ngen:")
            .append(directive.verb())
            .append(' ')
            .append(directive.argument());
      }
    }
    String above = comments.above().isEmpty() ? lower.comments.documentation() : comments.above();
    return new AndroidResource(
        dialect,
        type,
        element,
        name,
        new Comments(above, trailing.toString()),
        translatable && lower.translatable,
        items);
  }

  String qualifiedName() {
    return type.qualify(name);
  }

  Position position() {
    return element.position();
  }

  boolean hasReference() {
    return items.stream().anyMatch(it -> it.value() instanceof ResourceValue.Reference);
  }
}
