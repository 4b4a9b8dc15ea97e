package dev.l10ngen.core.naming;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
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
public final class ConstantNamer {
  private static final Problem DUPLICATE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also in {1}, and only that one gets an accessor",
          "Rename or delete one of them.");

  private ConstantNamer() {}

  /** {@code variety} tells apart two things of one name, such as an image and a colour. */
  public static <T> NameCandidate<T> candidate(
      List<String> groups, String name, String variety, Position position, T value) {
    String identity = String.join("/", groups) + "/" + name + "/" + variety;
    return new NameCandidate<>(identity, groups, name, "", position, value);
  }

  /** A finding for each candidate that an earlier one hides. */
  public static <T> List<Finding> findDuplicates(List<NameCandidate<T>> candidates) {
    Map<String, NameCandidate<T>> first = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (NameCandidate<T> each : candidates) {
      NameCandidate<T> earlier = first.putIfAbsent(each.identity(), each);
      if (earlier != null) {
        findings.add(
            DUPLICATE
                .at(each.position(), each.leafName(), earlier.position().path())
                .withKey(each.leafName()));
      }
    }
    return findings;
  }

  /** {@code reserved} are names that the generated code has its own use for. */
  public static <T> NamedGroup<T> assignNames(
      String root,
      List<NameCandidate<T>> candidates,
      TargetLanguage language,
      Set<String> reserved) {
    Map<String, NameCandidate<T>> distinct = new LinkedHashMap<>();
    candidates.forEach(each -> distinct.putIfAbsent(each.identity(), each));
    List<NameCandidate<T>> all = List.copyOf(distinct.values());
    // Namer refuses only a pinned name, and no asset has one.
    NamedGroup<T> named =
        language == TargetLanguage.SWIFT
            ? new SwiftGenNamer<T>(constant -> List.of(List.of())).assignNames(root, root, all)
            : GroupNamer.assignNames(List.of(root), root, all, language).value();
    return escapeReservedNames(reserved, root, named);
  }

  private static <T> NamedGroup<T> escapeReservedNames(
      Set<String> reserved, String name, NamedGroup<T> group) {
    UnaryOperator<String> free =
        it -> reserved.contains(it.replaceFirst("_+$", "")) ? it + "_" : it;
    return new NamedGroup<>(
        name,
        group.sourceName(),
        group.subgroups().stream()
            .map(it -> escapeReservedNames(reserved, free.apply(it.name()), it))
            .toList(),
        group.members().stream()
            .map(it -> new NamedGroup.Member<>(free.apply(it.name()), it.sourceName(), it.value()))
            .toList());
  }

  /** Everything in a group, by its dotted path from there. */
  public static <T> Map<String, T> valuesByPath(NamedGroup<T> group) {
    Map<String, T> paths = new LinkedHashMap<>();
    group.members().forEach(member -> paths.put(member.name(), member.value()));
    for (NamedGroup<T> inner : group.subgroups()) {
      valuesByPath(inner).forEach((path, value) -> paths.put(inner.name() + "." + path, value));
    }
    return paths;
  }

  /** A group as templates see it. Each member has its {@code fields} and an {@code accessor}. */
  public static <T> Map<String, Object> toTemplateContext(
      NamedGroup<T> group, Function<T, Map<String, Object>> fields) {
    List<Map<String, Object>> members = new ArrayList<>();
    for (NamedGroup.Member<T> member : group.members()) {
      Map<String, Object> all = new TreeMap<>(fields.apply(member.value()));
      all.put("accessor", member.name());
      if (!TargetLanguage.swiftMemberAlias(member.name()).isEmpty()) {
        all.put("plainAccessor", TargetLanguage.swiftMemberAlias(member.name()));
      }
      members.add(all);
    }
    Map<String, Object> context = new TreeMap<>();
    context.put("typeName", group.name());
    context.put("members", members);
    context.put(
        "groups", group.subgroups().stream().map(it -> toTemplateContext(it, fields)).toList());
    return context;
  }
}
