package dev.l10ngen.processor.emit.template;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of a context with unlisted fields: a template finds those by name, but they are not looped
 * over, counted or printed.
 */
public final class ContextMap extends AbstractMap<String, Object> {
  private final Map<String, Object> listed;
  private final Function<String, @Nullable Object> unlisted;

  public ContextMap(Map<String, Object> listed, Function<String, @Nullable Object> unlisted) {
    this.listed = listed;
    this.unlisted = unlisted;
  }

  /** The context with more listed fields. */
  public static ContextMap withFields(Map<String, Object> context, Map<String, Object> more) {
    Map<String, Object> all = new LinkedHashMap<>(context);
    all.putAll(more);
    return new ContextMap(all, context::get);
  }

  public @Nullable Object getUnlistedField(String name) {
    return unlisted.apply(name);
  }

  @Override
  public @Nullable Object get(Object name) {
    Object value = listed.get(name);
    return value == null ? getUnlistedField(name.toString()) : value;
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return listed.entrySet();
  }
}
