package dev.l10ngen.core.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Arranges and names candidates as SwiftGen's Swift templates do. Members may share a name as
 * overloads. Members that SwiftGen would declare twice each get a suffix, as in {@link GroupNamer}.
 */
public final class SwiftGenNamer<T> {
  private final Function<T, List<List<String>>> signatures;

  /**
   * Creates a namer that uses parameter types to distinguish overloads from duplicates.
   *
   * @param signatures gives the parameter types of each declaration that a member has
   */
  public SwiftGenNamer(Function<T, List<List<String>>> signatures) {
    this.signatures = signatures;
  }

  public NamedGroup<T> assignNames(
      String name, String sourceName, List<NameCandidate<T>> candidates) {
    return buildGroup(name, sourceName, candidates, 0);
  }

  /**
   * Returns the name with a hash of {@code identity} appended, which distinguishes it from
   * conflicting names.
   */
  public static String appendHashSuffix(String name, String identity) {
    return name.replace("`", "") + IdentifierCase.hashSuffix(identity, 8);
  }

  private NamedGroup<T> buildGroup(
      String name, String sourceName, List<NameCandidate<T>> candidates, int depth) {
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<NameCandidate<T>>> nested = new TreeMap<>();
    Map<String, List<NameCandidate<T>>> candidatesByName = new TreeMap<>();
    for (NameCandidate<T> candidate : candidates) {
      if (depth < candidate.groupPath().size()) {
        String words = candidate.groupPath().get(depth);
        String typeName = namesByWords.computeIfAbsent(words, SwiftGenIdentifiers::toTypeName);
        nested.computeIfAbsent(typeName, unused -> new ArrayList<>()).add(candidate);
      } else {
        String explicitName = candidate.explicitName();
        String memberName =
            explicitName.isEmpty()
                ? SwiftGenIdentifiers.toMemberName(candidate.leafName())
                : explicitName;
        candidatesByName.computeIfAbsent(memberName, unused -> new ArrayList<>(1)).add(candidate);
      }
    }
    List<NamedGroup<T>> groups = new ArrayList<>();
    nested.forEach(
        (typeName, nestedCandidates) -> {
          String words = nestedCandidates.get(0).groupPath().get(depth);
          groups.add(
              buildGroup(
                  TargetLanguage.SWIFT.escapeTypeName(typeName),
                  words,
                  nestedCandidates,
                  depth + 1));
        });
    List<NamedGroup.Member<T>> members = new ArrayList<>();
    candidatesByName.forEach(
        (preferredName, conflicting) -> resolveConflicts(preferredName, conflicting, members));
    return new NamedGroup<>(name, sourceName, groups, members);
  }

  private void resolveConflicts(
      String preferredName,
      List<NameCandidate<T>> conflicting,
      List<NamedGroup.Member<T>> members) {
    Map<List<String>, Integer> declarationCounts = new HashMap<>();
    if (conflicting.size() > 1) {
      for (NameCandidate<T> candidate : conflicting) {
        signatures
            .apply(candidate.value())
            .forEach(it -> declarationCounts.merge(it, 1, Integer::sum));
      }
    }
    for (NameCandidate<T> candidate : conflicting) {
      boolean isDuplicate =
          conflicting.size() > 1
              && signatures.apply(candidate.value()).stream()
                  .anyMatch(it -> declarationCounts.getOrDefault(it, 0) > 1);
      String name =
          isDuplicate
              ? appendHashSuffix(preferredName, candidate.identity())
              : TargetLanguage.SWIFT.escape(preferredName);
      members.add(new NamedGroup.Member<>(name, candidate.leafName(), candidate.value()));
    }
  }
}
