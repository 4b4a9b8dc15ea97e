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
 * Names the members of one group. Where several want one name, none gets it: each gets a suffix
 * made from its own identity, so a new member can break a call but never take it over.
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
    Map<String, List<NameCandidate<T>>> rivals = new HashMap<>();
    for (NameCandidate<T> candidate : candidates) {
      String wanted =
          candidate.explicitName().isEmpty()
              ? defaultName(candidate, depth)
              : candidate.explicitName();
      rivals.computeIfAbsent(wanted, unused -> new ArrayList<>(1)).add(candidate);
    }
    List<Finding> findings = new ArrayList<>();
    Map<String, NameCandidate<T>> named = new TreeMap<>();
    new TreeMap<>(rivals)
        .forEach(
            (wanted, contest) ->
                resolveConflicts(wanted, contest, depth, findings)
                    .forEach(
                        (name, winner) -> reserveName(name, winner, named, language, findings)));
    List<NamedGroup.Member<T>> members = new ArrayList<>();
    named.forEach(
        (name, it) -> members.add(new NamedGroup.Member<>(name, it.leafName(), it.value())));
    return new Outcome<>(List.copyOf(members), findings);
  }

  /** Groups that found no room as types become the start of the name. */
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
      String wanted, List<NameCandidate<T>> contest, int depth, List<Finding> findings) {
    if (contest.size() == 1) {
      return Map.of(wanted, contest.get(0));
    }
    Map<String, NameCandidate<T>> names = new LinkedHashMap<>();
    Map<String, List<NameCandidate<T>>> bySuffix = new TreeMap<>();
    for (NameCandidate<T> candidate : contest) {
      boolean pinned = !candidate.explicitName().isEmpty();
      // A pin may keep a name that was its own. It may not take another's.
      if (pinned && defaultName(candidate, depth).equals(wanted) && names.isEmpty()) {
        names.put(wanted, candidate);
        continue;
      }
      if (pinned) {
        NameCandidate<T> rival = contest.get(contest.get(0).equals(candidate) ? 1 : 0);
        findings.add(nameTakenFinding(candidate, wanted, rival));
      }
      String suffix = IdentifierCase.hashSuffix(candidate.identity(), 6);
      bySuffix.computeIfAbsent(suffix, unused -> new ArrayList<>(1)).add(candidate);
    }
    bySuffix.forEach(
        (suffix, alike) ->
            alike.forEach(
                it ->
                    names.put(
                        wanted
                            + (alike.size() == 1
                                ? suffix
                                : IdentifierCase.hashSuffix(it.identity(), 32)),
                        it)));
    return names;
  }

  /** Only a pin can spell a name that another got by suffix or by escape. */
  private static <T> void reserveName(
      String name,
      NameCandidate<T> candidate,
      Map<String, NameCandidate<T>> named,
      TargetLanguage language,
      List<Finding> findings) {
    NameCandidate<T> holder = named.putIfAbsent(language.escape(name), candidate);
    if (holder != null) {
      findings.add(
          holder.explicitName().isEmpty()
              ? nameTakenFinding(candidate, name, holder)
              : nameTakenFinding(holder, name, candidate));
    }
  }

  private static Finding nameTakenFinding(
      NameCandidate<?> pinned, String name, NameCandidate<?> rival) {
    return EXPLICIT_NAME_TAKEN
        .at(pinned.position(), pinned.identity(), name, rival.identity())
        .withKey(pinned.identity());
  }
}
