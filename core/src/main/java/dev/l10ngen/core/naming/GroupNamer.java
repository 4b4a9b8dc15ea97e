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

/** Arranges candidates into nested groups, and names them for one language. */
public final class GroupNamer<T> {
  // A class file's name may have 255 bytes; the rest is room for suffixes and ".class".
  private static final int MAX_CLASS_NAME_BYTES = 200;

  private final TargetLanguage language;
  private final List<Finding> findings = new ArrayList<>();

  private GroupNamer(TargetLanguage language) {
    this.language = language;
  }

  /**
   * Names the content of one type.
   *
   * @param path the names of that type and of those around it, outermost first
   */
  public static <T> Outcome<NamedGroup<T>> assignNames(
      List<String> path,
      String source,
      List<NameCandidate<T>> candidates,
      TargetLanguage language) {
    GroupNamer<T> namer = new GroupNamer<>(language);
    return new Outcome<>(namer.buildGroup(path, source, candidates, 0), namer.findings);
  }

  /** The name of a type inside these types. */
  public static String nestedTypeName(
      String words, List<String> enclosing, TargetLanguage language) {
    return avoidEnclosingNames(
        language.escapeTypeName(IdentifierCase.toTypeName(words)), enclosing, language);
  }

  private static String avoidEnclosingNames(
      String wanted, List<String> enclosing, TargetLanguage language) {
    String name = wanted;
    while (language == TargetLanguage.JAVA && enclosing.contains(name)) {
      name += "_";
    }
    return name;
  }

  private NamedGroup<T> buildGroup(
      List<String> path, String source, List<NameCandidate<T>> all, int depth) {
    int room = MAX_CLASS_NAME_BYTES - String.join("$", path).getBytes(UTF_8).length;
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<NameCandidate<T>>> nested = new TreeMap<>();
    List<NameCandidate<T>> own = new ArrayList<>();
    for (NameCandidate<T> candidate : all) {
      String name =
          depth < candidate.groupPath().size()
              ? namesByWords.computeIfAbsent(
                  candidate.groupPath().get(depth), IdentifierCase::toTypeName)
              : "";
      if (name.isEmpty() || (language.hasFilePerType() && name.getBytes(UTF_8).length >= room)) {
        own.add(candidate);
      } else {
        nested.computeIfAbsent(name, unused -> new ArrayList<>()).add(candidate);
      }
    }
    Set<String> outspelled = language.hasFilePerType() ? findCaseConflicts(nested) : Set.of();
    List<NamedGroup<T>> groups = new ArrayList<>();
    nested.forEach(
        (wanted, inside) -> {
          String name =
              outspelled.contains(wanted)
                  ? wanted + IdentifierCase.hashSuffix(wanted, 6)
                  : language.escapeTypeName(wanted);
          List<String> inner = new ArrayList<>(path);
          inner.add(avoidEnclosingNames(name, path, language));
          groups.add(buildGroup(inner, inside.get(0).groupPath().get(depth), inside, depth + 1));
        });
    List<NamedGroup.Member<T>> members =
        MemberNamer.assignNames(own, depth, language).collectFindingsInto(findings);
    return new NamedGroup<>(path.get(path.size() - 1), source, List.copyOf(groups), members);
  }

  /**
   * On a Mac or on Windows, classes that differ only in letter case would be one file. The largest
   * keeps its name; no call can reach it by mistake, since the others are spelled differently.
   */
  private Set<String> findCaseConflicts(Map<String, List<NameCandidate<T>>> groups) {
    Set<String> files = new HashSet<>();
    Set<String> outspelled = new HashSet<>();
    List<Map.Entry<String, List<NameCandidate<T>>>> bySize = new ArrayList<>(groups.entrySet());
    bySize.sort(Comparator.comparingInt(group -> -group.getValue().size()));
    for (Map.Entry<String, List<NameCandidate<T>>> group : bySize) {
      if (!files.add(foldCase(group.getKey()))) {
        outspelled.add(group.getKey());
      }
    }
    return outspelled;
  }

  private static String foldCase(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
