package dev.l10ngen.core.naming;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A generated type and all that it holds, each sorted by name.
 *
 * @param name as code must write it
 * @param sourceName the words that the name was made from
 */
public record NamedGroup<T>(
    String name, String sourceName, List<NamedGroup<T>> subgroups, List<Member<T>> members) {
  /** One named thing. */
  public record Member<T>(String name, String sourceName, T value) {}

  /** All that lies in this group, by the dotted path that starts with {@code outer}. */
  public Map<String, T> valuesByPath(String outer) {
    Map<String, T> values = new LinkedHashMap<>();
    members.forEach(member -> values.put(outer + "." + member.name(), member.value()));
    subgroups.forEach(group -> values.putAll(group.valuesByPath(outer + "." + group.name())));
    return values;
  }

  /** This group and every group inside it. */
  public Stream<NamedGroup<T>> selfAndDescendants() {
    return Stream.concat(
        Stream.of(this), subgroups.stream().flatMap(NamedGroup::selfAndDescendants));
  }
}
