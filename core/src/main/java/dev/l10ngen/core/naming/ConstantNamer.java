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

/** Names constants, such as assets, in one target language, and exposes the names to templates. */
public final class ConstantNamer {
  private static final Problem DUPLICATE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also in {1}, and only that one gets an accessor",
          "Rename or delete one of them.");

  private ConstantNamer() {}

  /**
   * Creates the candidate for one constant.
   *
   * @param kind distinguishes two resources with the same name, such as an image and a colour
   */
  public static <T> NameCandidate<T> candidate(
      List<String> groups, String name, String kind, Position position, T value) {
    String identity = String.join("/", groups) + "/" + name + "/" + kind;
    return new NameCandidate<>(identity, groups, name, "", position, value);
  }

  /** Returns a finding for each candidate that has the same identity as an earlier one. */
  public static <T> List<Finding> findDuplicates(List<NameCandidate<T>> candidates) {
    Map<String, NameCandidate<T>> firstByIdentity = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (NameCandidate<T> candidate : candidates) {
      NameCandidate<T> earlier = firstByIdentity.putIfAbsent(candidate.identity(), candidate);
      if (earlier != null) {
        findings.add(
            DUPLICATE
                .at(candidate.position(), candidate.leafName(), earlier.position().path())
                .withKey(candidate.leafName()));
      }
    }
    return findings;
  }

  /**
   * Names the constants and their groups. Only the first of several duplicates is kept.
   *
   * @param reserved the names that the generated code uses for its own declarations
   */
  public static <T> NamedGroup<T> assignNames(
      String rootName,
      List<NameCandidate<T>> candidates,
      TargetLanguage language,
      Set<String> reserved) {
    Map<String, NameCandidate<T>> byIdentity = new LinkedHashMap<>();
    candidates.forEach(candidate -> byIdentity.putIfAbsent(candidate.identity(), candidate));
    List<NameCandidate<T>> distinctCandidates = List.copyOf(byIdentity.values());
    // The findings of GroupNamer are dropped: they concern explicit names, which no constant has.
    NamedGroup<T> named =
        language == TargetLanguage.SWIFT
            ? new SwiftGenNamer<T>(constant -> List.of(List.of()))
                .assignNames(rootName, rootName, distinctCandidates)
            : GroupNamer.assignNames(List.of(rootName), rootName, distinctCandidates, language)
                .value();
    return escapeReservedNames(reserved, rootName, named);
  }

  private static <T> NamedGroup<T> escapeReservedNames(
      Set<String> reserved, String name, NamedGroup<T> group) {
    UnaryOperator<String> escape =
        it -> reserved.contains(it.replaceFirst("_+$", "")) ? it + "_" : it;
    return new NamedGroup<>(
        name,
        group.sourceName(),
        group.subgroups().stream()
            .map(it -> escapeReservedNames(reserved, escape.apply(it.name()), it))
            .toList(),
        group.members().stream()
            .map(
                it -> new NamedGroup.Member<>(escape.apply(it.name()), it.sourceName(), it.value()))
            .toList());
  }

  /**
   * Returns the values in a group and its subgroups, by their dotted paths relative to the group.
   */
  public static <T> Map<String, T> valuesByPath(NamedGroup<T> group) {
    Map<String, T> paths = new LinkedHashMap<>();
    group.members().forEach(member -> paths.put(member.name(), member.value()));
    for (NamedGroup<T> subgroup : group.subgroups()) {
      valuesByPath(subgroup)
          .forEach((path, value) -> paths.put(subgroup.name() + "." + path, value));
    }
    return paths;
  }

  /**
   * Returns the template context for a group. Each member has its {@code fields} and an {@code
   * accessor}.
   */
  public static <T> Map<String, Object> toTemplateContext(
      NamedGroup<T> group, Function<T, Map<String, Object>> fields) {
    List<Map<String, Object>> members = new ArrayList<>();
    for (NamedGroup.Member<T> member : group.members()) {
      Map<String, Object> memberContext = new TreeMap<>(fields.apply(member.value()));
      memberContext.put("accessor", member.name());
      if (!TargetLanguage.swiftMemberAlias(member.name()).isEmpty()) {
        memberContext.put("plainAccessor", TargetLanguage.swiftMemberAlias(member.name()));
      }
      members.add(memberContext);
    }
    Map<String, Object> context = new TreeMap<>();
    context.put("typeName", group.name());
    context.put("members", members);
    context.put(
        "groups", group.subgroups().stream().map(it -> toTemplateContext(it, fields)).toList());
    return context;
  }
}
