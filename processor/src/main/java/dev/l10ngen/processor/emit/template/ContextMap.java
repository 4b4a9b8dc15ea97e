package dev.l10ngen.processor.emit.template;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map in a template context that also has unlisted fields. A template can look those up by name,
 * but they are left out when the map is iterated, counted or printed.
 */
public final class ContextMap extends AbstractMap<String, Object> {
  private final Map<String, Object> listed;
  private final Function<String, @Nullable Object> unlisted;

  public ContextMap(Map<String, Object> listed, Function<String, @Nullable Object> unlisted) {
    this.listed = listed;
    this.unlisted = unlisted;
  }

  /** Returns a copy of {@code context} with extra listed fields. It keeps the unlisted fields. */
  public static ContextMap withFields(
      Map<String, Object> context, Map<String, Object> extraFields) {
    Map<String, Object> fields = new LinkedHashMap<>(context);
    fields.putAll(extraFields);
    return new ContextMap(fields, context::get);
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
