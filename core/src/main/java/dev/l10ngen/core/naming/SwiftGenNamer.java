package dev.l10ngen.core.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Arranges and names candidates as SwiftGen's Swift templates do. Members may share a name as
 * overloads. Those that SwiftGen would declare twice each get a suffix, as in {@link GroupNamer}.
 */
public final class SwiftGenNamer<T> {
  private final Function<T, List<List<String>>> signatures;

  /** {@code signatures} gives the parameter types of each declaration that a member has. */
  public SwiftGenNamer(Function<T, List<List<String>>> signatures) {
    this.signatures = signatures;
  }

  public NamedGroup<T> assignNames(String name, String source, List<NameCandidate<T>> candidates) {
    return buildGroup(name, source, candidates, 0);
  }

  /** The name, set apart from its rivals by what it stands for. */
  public static String appendHashSuffix(String name, String identity) {
    return name.replace("`", "") + IdentifierCase.hashSuffix(identity, 8);
  }

  private NamedGroup<T> buildGroup(
      String name, String source, List<NameCandidate<T>> all, int depth) {
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<NameCandidate<T>>> nested = new TreeMap<>();
    Map<String, List<NameCandidate<T>>> own = new TreeMap<>();
    for (NameCandidate<T> candidate : all) {
      if (depth < candidate.groupPath().size()) {
        String words = candidate.groupPath().get(depth);
        String type = namesByWords.computeIfAbsent(words, SwiftGenIdentifiers::toTypeName);
        nested.computeIfAbsent(type, unused -> new ArrayList<>()).add(candidate);
      } else {
        String pinned = candidate.explicitName();
        String member =
            pinned.isEmpty() ? SwiftGenIdentifiers.toMemberName(candidate.leafName()) : pinned;
        own.computeIfAbsent(member, unused -> new ArrayList<>(1)).add(candidate);
      }
    }
    List<NamedGroup<T>> groups = new ArrayList<>();
    nested.forEach(
        (type, inside) -> {
          String words = inside.get(0).groupPath().get(depth);
          groups.add(
              buildGroup(TargetLanguage.SWIFT.escapeTypeName(type), words, inside, depth + 1));
        });
    List<NamedGroup.Member<T>> members = new ArrayList<>();
    own.forEach((wanted, rivals) -> resolveConflicts(wanted, rivals, members));
    return new NamedGroup<>(name, source, groups, members);
  }

  private void resolveConflicts(
      String wanted, List<NameCandidate<T>> rivals, List<NamedGroup.Member<T>> members) {
    Map<List<String>, Integer> declared = new HashMap<>();
    if (rivals.size() > 1) {
      for (NameCandidate<T> rival : rivals) {
        signatures.apply(rival.value()).forEach(it -> declared.merge(it, 1, Integer::sum));
      }
    }
    for (NameCandidate<T> rival : rivals) {
      boolean twice =
          rivals.size() > 1
              && signatures.apply(rival.value()).stream()
                  .anyMatch(it -> declared.getOrDefault(it, 0) > 1);
      String name =
          twice ? appendHashSuffix(wanted, rival.identity()) : TargetLanguage.SWIFT.escape(wanted);
      members.add(new NamedGroup.Member<>(name, rival.leafName(), rival.value()));
    }
  }
}
