package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.template.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that a template sees. A macro sees those of its caller too. */
public final class Variables {
  private final Map<String, Object> context;
  private final Map<String, Binding> innermost = new HashMap<>();
  private final List<Binding> bindings = new ArrayList<>();
  private int level;

  private record Binding(
      String name, @Nullable Object value, int level, @Nullable Binding hidden) {}

  public Variables(Map<String, Object> context) {
    this.context = context;
  }

  public @Nullable Object get(String name) {
    Binding binding = innermost.get(name);
    return binding == null ? Values.supplied(context.get(name)) : binding.value();
  }

  /** Holds until the scope that is open now closes. */
  public void set(String name, @Nullable Object value) {
    Binding binding = new Binding(name, value, level, innermost.get(name));
    innermost.put(name, binding);
    bindings.add(binding);
  }

  public void open() {
    level++;
  }

  public void close() {
    for (int i = bindings.size() - 1; i >= 0 && bindings.get(i).level() == level; i--) {
      Binding binding = bindings.remove(i);
      if (binding.hidden() == null) {
        innermost.remove(binding.name());
      } else {
        innermost.put(binding.name(), binding.hidden());
      }
    }
    level--;
  }
}
