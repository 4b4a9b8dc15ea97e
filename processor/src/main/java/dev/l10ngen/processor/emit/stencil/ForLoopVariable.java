package dev.l10ngen.processor.emit.stencil;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variable {@code forloop} in the body of a Stencil loop, with fields such as {@code counter}.
 * A labelled loop is available under its label, as in {@code forloop.outer.counter}.
 */
final class ForLoopVariable extends AbstractMap<String, Object> {
  private static final List<String> FIELD_NAMES =
      List.of("first", "last", "counter", "counter0", "length", "label");

  private final int index;
  private final int length;
  private final String label;
  private final @Nullable ForLoopVariable outer;

  ForLoopVariable(int index, int length, String label, @Nullable Object outer) {
    this.index = index;
    this.length = length;
    this.label = label;
    this.outer = outer instanceof ForLoopVariable outerLoop ? outerLoop : null;
  }

  @Override
  public @Nullable Object get(Object name) {
    return switch (name.toString()) {
      case "first" -> index == 0;
      case "last" -> index == length - 1;
      case "counter" -> index + 1;
      case "counter0" -> index;
      case "length" -> length;
      case "label" -> label.isEmpty() ? null : label;
      default -> findByLabel(name.toString());
    };
  }

  private @Nullable ForLoopVariable findByLabel(String name) {
    if (label.equals(name)) {
      return this;
    }
    return outer == null ? null : outer.findByLabel(name);
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    Map<String, Object> fields = new LinkedHashMap<>();
    FIELD_NAMES.forEach(name -> fields.computeIfAbsent(name, this::get));
    return fields.entrySet();
  }
}
