package dev.l10ngen.core.naming;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Names the members of one generated type. If several members would have the same name, each gets a
 * suffix derived from its own identity. Adding a member can therefore break a call, but can never
 * redirect it to another resource.
 */
final class MemberNamer {
  private static final int MAX_NAME_LENGTH = 120;
  private static final Problem EXPLICIT_NAME_TAKEN =
      new Problem(
          Rule.DIRECTIVE,
          "\"{0}\" cannot be named {1}, which is the name of \"{2}\"",
          "Choose another name.");

  private MemberNamer() {}

  static <T> Outcome<List<NamedGroup.Member<T>>> assignNames(
      List<NameCandidate<T>> candidates, int depth, TargetLanguage language) {
    Map<String, List<NameCandidate<T>>> candidatesByName = new HashMap<>();
    for (NameCandidate<T> candidate : candidates) {
      String preferredName =
          candidate.explicitName().isEmpty()
              ? defaultName(candidate, depth)
              : candidate.explicitName();
      candidatesByName.computeIfAbsent(preferredName, unused -> new ArrayList<>(1)).add(candidate);
    }
    List<Finding> findings = new ArrayList<>();
    Map<String, NameCandidate<T>> assigned = new TreeMap<>();
    new TreeMap<>(candidatesByName)
        .forEach(
            (preferredName, conflicting) ->
                resolveConflicts(preferredName, conflicting, depth, findings)
                    .forEach(
                        (name, candidate) ->
                            reserveName(name, candidate, assigned, language, findings)));
    List<NamedGroup.Member<T>> members = new ArrayList<>();
    assigned.forEach(
        (name, it) -> members.add(new NamedGroup.Member<>(name, it.leafName(), it.value())));
    return new Outcome<>(List.copyOf(members), findings);
  }

  /**
   * Returns the name of a candidate that has no explicit name. Groups that could not become nested
   * types, because the class name would be too long, form the start of it.
   */
  private static String defaultName(NameCandidate<?> candidate, int depth) {
    List<String> groups = candidate.groupPath();
    StringBuilder words = new StringBuilder();
    groups
        .subList(depth, groups.size())
        .forEach(it -> words.append(IdentifierCase.toTypeName(it)).append(' '));
    String name =
        IdentifierCase.toMemberName(
            words.isEmpty()
                ? candidate.leafName()
                : words + IdentifierCase.toTypeName(candidate.leafName()));
    return name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH));
  }

  private static <T> Map<String, NameCandidate<T>> resolveConflicts(
      String preferredName, List<NameCandidate<T>> conflicting, int depth, List<Finding> findings) {
    if (conflicting.size() == 1) {
      return Map.of(preferredName, conflicting.get(0));
    }
    Map<String, NameCandidate<T>> names = new LinkedHashMap<>();
    Map<String, List<NameCandidate<T>>> bySuffix = new TreeMap<>();
    for (NameCandidate<T> candidate : conflicting) {
      boolean hasExplicitName = !candidate.explicitName().isEmpty();
      // An explicit name lets a member keep its own default name, but not take another member's.
      if (hasExplicitName
          && defaultName(candidate, depth).equals(preferredName)
          && names.isEmpty()) {
        names.put(preferredName, candidate);
        continue;
      }
      if (hasExplicitName) {
        NameCandidate<T> other = conflicting.get(conflicting.get(0).equals(candidate) ? 1 : 0);
        findings.add(nameTakenFinding(candidate, preferredName, other));
      }
      String suffix = IdentifierCase.hashSuffix(candidate.identity(), 6);
      bySuffix.computeIfAbsent(suffix, unused -> new ArrayList<>(1)).add(candidate);
    }
    bySuffix.forEach(
        (suffix, sameSuffix) ->
            sameSuffix.forEach(
                it ->
                    names.put(
                        preferredName
                            + (sameSuffix.size() == 1
                                ? suffix
                                : IdentifierCase.hashSuffix(it.identity(), 32)),
                        it)));
    return names;
  }

  /**
   * Assigns a name to a candidate, or reports that it is taken. Only an explicit name can collide
   * with a name that another member got through a suffix or an escape.
   */
  private static <T> void reserveName(
      String name,
      NameCandidate<T> candidate,
      Map<String, NameCandidate<T>> assigned,
      TargetLanguage language,
      List<Finding> findings) {
    NameCandidate<T> existing = assigned.putIfAbsent(language.escape(name), candidate);
    if (existing != null) {
      findings.add(
          existing.explicitName().isEmpty()
              ? nameTakenFinding(candidate, name, existing)
              : nameTakenFinding(existing, name, candidate));
    }
  }

  private static Finding nameTakenFinding(
      NameCandidate<?> explicitlyNamed, String name, NameCandidate<?> other) {
    return EXPLICIT_NAME_TAKEN
        .at(explicitlyNamed.position(), explicitlyNamed.identity(), name, other.identity())
        .withKey(explicitlyNamed.identity());
  }
}
