package dev.l10ngen.processor.naming;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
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
final class MemberNames {
  private static final int LONGEST = 120;
  private static final Problem PIN_TAKEN =
      new Problem(
          Rule.DIRECTIVE,
          "\"{0}\" cannot be named {1}, which is the name of \"{2}\"",
          "Choose another name.");

  private MemberNames() {}

  static <T> Outcome<List<Group.Member<T>>> of(
      List<Candidate<T>> candidates, int depth, Language language) {
    Map<String, List<Candidate<T>>> rivals = new HashMap<>();
    for (Candidate<T> candidate : candidates) {
      String wanted = candidate.pinned().isEmpty() ? natural(candidate, depth) : candidate.pinned();
      rivals.computeIfAbsent(wanted, unused -> new ArrayList<>(1)).add(candidate);
    }
    List<Finding> findings = new ArrayList<>();
    Map<String, Candidate<T>> named = new TreeMap<>();
    new TreeMap<>(rivals)
        .forEach(
            (wanted, contest) ->
                settle(wanted, contest, depth, findings)
                    .forEach((name, winner) -> claim(name, winner, named, language, findings)));
    List<Group.Member<T>> members = new ArrayList<>();
    named.forEach((name, it) -> members.add(new Group.Member<>(name, it.leaf(), it.value())));
    return new Outcome<>(List.copyOf(members), findings);
  }

  /** Groups that found no room as types become the start of the name. */
  private static String natural(Candidate<?> candidate, int depth) {
    List<String> groups = candidate.groups();
    StringBuilder words = new StringBuilder();
    groups
        .subList(depth, groups.size())
        .forEach(it -> words.append(Words.typeName(it)).append(' '));
    String name =
        Words.memberName(
            words.isEmpty() ? candidate.leaf() : words + Words.typeName(candidate.leaf()));
    return name.codePointCount(0, name.length()) <= LONGEST
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST));
  }

  private static <T> Map<String, Candidate<T>> settle(
      String wanted, List<Candidate<T>> contest, int depth, List<Finding> findings) {
    if (contest.size() == 1) {
      return Map.of(wanted, contest.get(0));
    }
    Map<String, Candidate<T>> names = new LinkedHashMap<>();
    Map<String, List<Candidate<T>>> bySuffix = new TreeMap<>();
    for (Candidate<T> candidate : contest) {
      boolean pinned = !candidate.pinned().isEmpty();
      // A pin may keep a name that was its own. It may not take another's.
      if (pinned && natural(candidate, depth).equals(wanted) && names.isEmpty()) {
        names.put(wanted, candidate);
        continue;
      }
      if (pinned) {
        Candidate<T> rival = contest.get(contest.get(0).equals(candidate) ? 1 : 0);
        findings.add(taken(candidate, wanted, rival));
      }
      String suffix = Words.fingerprint(candidate.identity(), 6);
      bySuffix.computeIfAbsent(suffix, unused -> new ArrayList<>(1)).add(candidate);
    }
    bySuffix.forEach(
        (suffix, alike) ->
            alike.forEach(
                it ->
                    names.put(
                        wanted
                            + (alike.size() == 1 ? suffix : Words.fingerprint(it.identity(), 32)),
                        it)));
    return names;
  }

  /** Only a pin can spell a name that another got by suffix or by escape. */
  private static <T> void claim(
      String name,
      Candidate<T> candidate,
      Map<String, Candidate<T>> named,
      Language language,
      List<Finding> findings) {
    Candidate<T> holder = named.putIfAbsent(language.escape(name), candidate);
    if (holder != null) {
      findings.add(
          holder.pinned().isEmpty()
              ? taken(candidate, name, holder)
              : taken(holder, name, candidate));
    }
  }

  private static Finding taken(Candidate<?> pinned, String name, Candidate<?> rival) {
    return PIN_TAKEN
        .at(pinned.position(), pinned.identity(), name, rival.identity())
        .about(pinned.identity());
  }
}
