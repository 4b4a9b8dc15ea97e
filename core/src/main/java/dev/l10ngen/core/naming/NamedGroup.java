package dev.l10ngen.core.naming;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A generated type with its nested types and its members, each sorted by name.
 *
 * @param name the identifier as it appears in code, with any escaping
 * @param sourceName the words that the name was derived from
 */
public record NamedGroup<T>(
    String name, String sourceName, List<NamedGroup<T>> subgroups, List<Member<T>> members) {
  /** A member of a generated type, and the resource that it represents. */
  public record Member<T>(String name, String sourceName, T value) {}

  /**
   * Returns the values in this group and its subgroups, by dotted paths that start with {@code
   * prefix}.
   */
  public Map<String, T> valuesByPath(String prefix) {
    Map<String, T> values = new LinkedHashMap<>();
    members.forEach(member -> values.put(prefix + "." + member.name(), member.value()));
    subgroups.forEach(group -> values.putAll(group.valuesByPath(prefix + "." + group.name())));
    return values;
  }

  /** Returns this group and all groups nested in it, at any depth. */
  public Stream<NamedGroup<T>> selfAndDescendants() {
    return Stream.concat(
        Stream.of(this), subgroups.stream().flatMap(NamedGroup::selfAndDescendants));
  }
}
