package dev.l10ngen.core.naming;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Arranges name candidates into nested types, and names the types and their members in one target
 * language.
 */
public final class GroupNamer<T> {
  // A class file's name can have 255 bytes. The rest is left for suffixes and ".class".
  private static final int MAX_CLASS_NAME_BYTES = 200;

  private final TargetLanguage language;
  private final List<Finding> findings = new ArrayList<>();

  private GroupNamer(TargetLanguage language) {
    this.language = language;
  }

  /**
   * Names the members and nested types of one type.
   *
   * @param path the names of that type and its enclosing types, outermost first
   */
  public static <T> Outcome<NamedGroup<T>> assignNames(
      List<String> path,
      String sourceName,
      List<NameCandidate<T>> candidates,
      TargetLanguage language) {
    GroupNamer<T> namer = new GroupNamer<>(language);
    return new Outcome<>(namer.buildGroup(path, sourceName, candidates, 0), namer.findings);
  }

  /** Returns a legal name for a type that is nested in the {@code enclosing} types. */
  public static String nestedTypeName(
      String words, List<String> enclosing, TargetLanguage language) {
    return avoidEnclosingNames(
        language.escapeTypeName(IdentifierCase.toTypeName(words)), enclosing, language);
  }

  private static String avoidEnclosingNames(
      String preferredName, List<String> enclosing, TargetLanguage language) {
    String name = preferredName;
    while (language == TargetLanguage.JAVA && enclosing.contains(name)) {
      name += "_";
    }
    return name;
  }

  private NamedGroup<T> buildGroup(
      List<String> path, String sourceName, List<NameCandidate<T>> candidates, int depth) {
    int remainingBytes = MAX_CLASS_NAME_BYTES - String.join("$", path).getBytes(UTF_8).length;
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<NameCandidate<T>>> nested = new TreeMap<>();
    List<NameCandidate<T>> memberCandidates = new ArrayList<>();
    for (NameCandidate<T> candidate : candidates) {
      String name =
          depth < candidate.groupPath().size()
              ? namesByWords.computeIfAbsent(
                  candidate.groupPath().get(depth), IdentifierCase::toTypeName)
              : "";
      if (name.isEmpty()
          || (language.hasFilePerType() && name.getBytes(UTF_8).length >= remainingBytes)) {
        memberCandidates.add(candidate);
      } else {
        nested.computeIfAbsent(name, unused -> new ArrayList<>()).add(candidate);
      }
    }
    Set<String> caseConflicts = language.hasFilePerType() ? findCaseConflicts(nested) : Set.of();
    List<NamedGroup<T>> groups = new ArrayList<>();
    nested.forEach(
        (preferredName, nestedCandidates) -> {
          String name =
              caseConflicts.contains(preferredName)
                  ? preferredName + IdentifierCase.hashSuffix(preferredName, 6)
                  : language.escapeTypeName(preferredName);
          List<String> nestedPath = new ArrayList<>(path);
          nestedPath.add(avoidEnclosingNames(name, path, language));
          groups.add(
              buildGroup(
                  nestedPath,
                  nestedCandidates.get(0).groupPath().get(depth),
                  nestedCandidates,
                  depth + 1));
        });
    List<NamedGroup.Member<T>> members =
        MemberNamer.assignNames(memberCandidates, depth, language).collectFindingsInto(findings);
    return new NamedGroup<>(path.get(path.size() - 1), sourceName, List.copyOf(groups), members);
  }

  /**
   * Returns the group names that need a suffix, because classes that differ only in letter case
   * would be one file on macOS or Windows. The largest group keeps its name. No call can reach it
   * by mistake, since the others are spelled differently.
   */
  private Set<String> findCaseConflicts(Map<String, List<NameCandidate<T>>> groups) {
    Set<String> fileNames = new HashSet<>();
    Set<String> caseConflicts = new HashSet<>();
    List<Map.Entry<String, List<NameCandidate<T>>>> bySize = new ArrayList<>(groups.entrySet());
    bySize.sort(Comparator.comparingInt(group -> -group.getValue().size()));
    for (Map.Entry<String, List<NameCandidate<T>>> group : bySize) {
      if (!fileNames.add(foldCase(group.getKey()))) {
        caseConflicts.add(group.getKey());
      }
    }
    return caseConflicts;
  }

  private static String foldCase(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
