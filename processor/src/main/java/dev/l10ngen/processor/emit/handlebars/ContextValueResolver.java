package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.ValueResolver;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Resolves fields for Handlebars in maps and lists only, so that a template cannot call Java
 * methods.
 */
final class ContextValueResolver implements ValueResolver {
  @Override
  public Object resolve(Object owner, String name) {
    if (owner instanceof Map<?, ?> map) {
      Object value = ContextValues.resolveLazy(map.get(name));
      return value == null ? UNRESOLVED : value;
    }
    return owner instanceof List<?> list && name.equals("length") ? list.size() : UNRESOLVED;
  }

  @Override
  public Object resolve(Object owner) {
    return owner instanceof Map ? owner : UNRESOLVED;
  }

  @Override
  public Set<Map.Entry<String, Object>> propertySet(Object owner) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (owner instanceof Map<?, ?> map) {
      map.forEach(
          (name, value) ->
              fields.put(
                  ContextValues.asString(name),
                  Objects.requireNonNullElse(ContextValues.resolveLazy(value), "")));
    }
    return fields.entrySet();
  }
}
