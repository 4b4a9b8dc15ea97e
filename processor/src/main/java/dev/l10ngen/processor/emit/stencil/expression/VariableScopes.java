package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a Stencil template can see, in nested scopes on top of its context. A macro
 * also sees the variables of its caller.
 */
public final class VariableScopes {
  private final Map<String, Object> context;
  private final RenderLimits limits;
  private final Map<String, Binding> visibleBindings = new HashMap<>();
  private final List<Binding> bindings = new ArrayList<>();
  private int scopeDepth;

  private record Binding(
      String name, @Nullable Object value, int scopeDepth, @Nullable Binding shadowed) {}

  public VariableScopes(Map<String, Object> context, RenderLimits limits) {
    this.context = context;
    this.limits = limits;
  }

  /** Returns the limits of the rendering, towards which expressions count their work. */
  public RenderLimits limits() {
    return limits;
  }

  public @Nullable Object get(String name) {
    Binding binding = visibleBindings.get(name);
    return binding == null ? ContextValues.resolveLazy(context.get(name)) : binding.value();
  }

  /** Sets a variable until the current scope is closed. */
  public void set(String name, @Nullable Object value) {
    Binding binding = new Binding(name, value, scopeDepth, visibleBindings.get(name));
    visibleBindings.put(name, binding);
    bindings.add(binding);
  }

  public void pushScope() {
    scopeDepth++;
  }

  public void popScope() {
    for (int i = bindings.size() - 1; i >= 0 && bindings.get(i).scopeDepth() == scopeDepth; i--) {
      Binding binding = bindings.remove(i);
      if (binding.shadowed() == null) {
        visibleBindings.remove(binding.name());
      } else {
        visibleBindings.put(binding.name(), binding.shadowed());
      }
    }
    scopeDepth--;
  }
}
