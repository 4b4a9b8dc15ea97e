package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.ValueResolver;
import dev.l10ngen.processor.emit.template.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lets Handlebars see what {@link Values} allows, and nothing else. */
final class Resolver implements ValueResolver {
  @Override
  public Object resolve(Object owner, String name) {
    if (owner instanceof Map<?, ?> map) {
      Object value = Values.supplied(map.get(name));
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
                  Values.text(name), Objects.requireNonNullElse(Values.supplied(value), "")));
    }
    return fields.entrySet();
  }
}
