package dev.l10ngen.processor.naming;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Names constants, such as assets, for one language, and shows those names to templates. */
public final class ConstantNames {
  private static final Problem DUPLICATE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also in {1}, and only that one gets an accessor",
          "Rename or delete one of them.");

  private ConstantNames() {}

  /** {@code variety} tells apart two things of one name, such as an image and a colour. */
  public static <T> Candidate<T> candidate(
      List<String> groups, String name, String variety, Position position, T value) {
    String identity = String.join("/", groups) + "/" + name + "/" + variety;
    return new Candidate<>(identity, groups, name, "", position, value);
  }

  /** A finding for each candidate that an earlier one hides. */
  public static <T> List<Finding> duplicates(List<Candidate<T>> candidates) {
    Map<String, Candidate<T>> first = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (Candidate<T> each : candidates) {
      Candidate<T> earlier = first.putIfAbsent(each.identity(), each);
      if (earlier != null) {
        findings.add(
            DUPLICATE
                .at(each.position(), each.leaf(), earlier.position().path())
                .about(each.leaf()));
      }
    }
    return findings;
  }

  /** {@code reserved} are names that the generated code has its own use for. */
  public static <T> Group<T> of(
      String root, List<Candidate<T>> candidates, Language language, Set<String> reserved) {
    Map<String, Candidate<T>> distinct = new LinkedHashMap<>();
    candidates.forEach(each -> distinct.putIfAbsent(each.identity(), each));
    List<Candidate<T>> all = List.copyOf(distinct.values());
    // Namer refuses only a pinned name, and no asset has one.
    Group<T> named =
        language == Language.SWIFT
            ? new SwiftGenNamer<T>(constant -> List.of(List.of())).name(root, root, all)
            : Namer.name(List.of(root), root, all, language).value();
    return avoiding(reserved, root, named);
  }

  private static <T> Group<T> avoiding(Set<String> reserved, String name, Group<T> group) {
    UnaryOperator<String> free =
        it -> reserved.contains(it.replaceFirst("_+$", "")) ? it + "_" : it;
    return new Group<>(
        name,
        group.source(),
        group.groups().stream().map(it -> avoiding(reserved, free.apply(it.name()), it)).toList(),
        group.members().stream()
            .map(it -> new Group.Member<>(free.apply(it.name()), it.source(), it.value()))
            .toList());
  }

  /** Everything in a group, by its dotted path from there. */
  public static <T> Map<String, T> paths(Group<T> group) {
    Map<String, T> paths = new LinkedHashMap<>();
    group.members().forEach(member -> paths.put(member.name(), member.value()));
    for (Group<T> inner : group.groups()) {
      paths(inner).forEach((path, value) -> paths.put(inner.name() + "." + path, value));
    }
    return paths;
  }

  /** A group as templates see it. Each member has its {@code fields} and an {@code accessor}. */
  public static <T> Map<String, Object> context(
      Group<T> group, Function<T, Map<String, Object>> fields) {
    List<Map<String, Object>> members = new ArrayList<>();
    for (Group.Member<T> member : group.members()) {
      Map<String, Object> all = new TreeMap<>(fields.apply(member.value()));
      all.put("accessor", member.name());
      if (!Language.plainSwiftMember(member.name()).isEmpty()) {
        all.put("plainAccessor", Language.plainSwiftMember(member.name()));
      }
      members.add(all);
    }
    Map<String, Object> context = new TreeMap<>();
    context.put("typeName", group.name());
    context.put("members", members);
    context.put("groups", group.groups().stream().map(it -> context(it, fields)).toList());
    return context;
  }
}
