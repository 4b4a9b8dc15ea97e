package dev.l10ngen.processor.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Arranges and names candidates as SwiftGen's Swift templates do. Members may share a name as
 * overloads. Those that SwiftGen would declare twice each get a suffix, as in {@link Namer}.
 */
public final class SwiftGenNamer<T> {
  private final Function<T, List<List<String>>> signatures;

  /** {@code signatures} gives the parameter types of each declaration that a member has. */
  public SwiftGenNamer(Function<T, List<List<String>>> signatures) {
    this.signatures = signatures;
  }

  public Group<T> name(String name, String source, List<Candidate<T>> candidates) {
    return group(name, source, candidates, 0);
  }

  /** The name, set apart from its rivals by what it stands for. */
  public static String suffixed(String name, String identity) {
    return name.replace("`", "") + Words.fingerprint(identity, 8);
  }

  private Group<T> group(String name, String source, List<Candidate<T>> all, int depth) {
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<Candidate<T>>> nested = new TreeMap<>();
    Map<String, List<Candidate<T>>> own = new TreeMap<>();
    for (Candidate<T> candidate : all) {
      if (depth < candidate.groups().size()) {
        String words = candidate.groups().get(depth);
        String type = namesByWords.computeIfAbsent(words, SwiftGenWords::typeName);
        nested.computeIfAbsent(type, unused -> new ArrayList<>()).add(candidate);
      } else {
        String pinned = candidate.pinned();
        String member = pinned.isEmpty() ? SwiftGenWords.memberName(candidate.leaf()) : pinned;
        own.computeIfAbsent(member, unused -> new ArrayList<>(1)).add(candidate);
      }
    }
    List<Group<T>> groups = new ArrayList<>();
    nested.forEach(
        (type, inside) -> {
          String words = inside.get(0).groups().get(depth);
          groups.add(group(Language.SWIFT.typeName(type), words, inside, depth + 1));
        });
    List<Group.Member<T>> members = new ArrayList<>();
    own.forEach((wanted, rivals) -> settle(wanted, rivals, members));
    return new Group<>(name, source, groups, members);
  }

  private void settle(String wanted, List<Candidate<T>> rivals, List<Group.Member<T>> members) {
    Map<List<String>, Integer> declared = new HashMap<>();
    if (rivals.size() > 1) {
      for (Candidate<T> rival : rivals) {
        signatures.apply(rival.value()).forEach(it -> declared.merge(it, 1, Integer::sum));
      }
    }
    for (Candidate<T> rival : rivals) {
      boolean twice =
          rivals.size() > 1
              && signatures.apply(rival.value()).stream()
                  .anyMatch(it -> declared.getOrDefault(it, 0) > 1);
      String name = twice ? suffixed(wanted, rival.identity()) : Language.SWIFT.escape(wanted);
      members.add(new Group.Member<>(name, rival.leaf(), rival.value()));
    }
  }
}
