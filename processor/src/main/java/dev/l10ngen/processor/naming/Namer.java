package dev.l10ngen.processor.naming;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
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
public final class Namer<T> {
  // A class file's name may have 255 bytes; the rest is room for suffixes and ".class".
  private static final int LONGEST_CLASS_PATH = 200;

  private final Language language;
  private final List<Finding> findings = new ArrayList<>();

  private Namer(Language language) {
    this.language = language;
  }

  /**
   * Names the content of one type.
   *
   * @param path the names of that type and of those around it, outermost first
   */
  public static <T> Outcome<Group<T>> name(
      List<String> path, String source, List<Candidate<T>> candidates, Language language) {
    Namer<T> namer = new Namer<>(language);
    return new Outcome<>(namer.group(path, source, candidates, 0), namer.findings);
  }

  /** The name of a type inside these types. */
  public static String typeName(String words, List<String> enclosing, Language language) {
    return distinct(language.typeName(Words.typeName(words)), enclosing, language);
  }

  private static String distinct(String wanted, List<String> enclosing, Language language) {
    String name = wanted;
    while (language == Language.JAVA && enclosing.contains(name)) {
      name += "_";
    }
    return name;
  }

  private Group<T> group(List<String> path, String source, List<Candidate<T>> all, int depth) {
    int room = LONGEST_CLASS_PATH - String.join("$", path).getBytes(UTF_8).length;
    Map<String, String> namesByWords = new HashMap<>();
    Map<String, List<Candidate<T>>> nested = new TreeMap<>();
    List<Candidate<T>> own = new ArrayList<>();
    for (Candidate<T> candidate : all) {
      String name =
          depth < candidate.groups().size()
              ? namesByWords.computeIfAbsent(candidate.groups().get(depth), Words::typeName)
              : "";
      if (name.isEmpty() || (language.typesAreFiles() && name.getBytes(UTF_8).length >= room)) {
        own.add(candidate);
      } else {
        nested.computeIfAbsent(name, unused -> new ArrayList<>()).add(candidate);
      }
    }
    Set<String> outspelled = language.typesAreFiles() ? outspelled(nested) : Set.of();
    List<Group<T>> groups = new ArrayList<>();
    nested.forEach(
        (wanted, inside) -> {
          String name =
              outspelled.contains(wanted)
                  ? wanted + Words.fingerprint(wanted, 6)
                  : language.typeName(wanted);
          List<String> inner = new ArrayList<>(path);
          inner.add(distinct(name, path, language));
          groups.add(group(inner, inside.get(0).groups().get(depth), inside, depth + 1));
        });
    List<Group.Member<T>> members = MemberNames.of(own, depth, language).collect(findings);
    return new Group<>(path.get(path.size() - 1), source, List.copyOf(groups), members);
  }

  /**
   * On a Mac or on Windows, classes that differ only in letter case would be one file. The largest
   * keeps its name; no call can reach it by mistake, since the others are spelled differently.
   */
  private Set<String> outspelled(Map<String, List<Candidate<T>>> groups) {
    Set<String> files = new HashSet<>();
    Set<String> outspelled = new HashSet<>();
    List<Map.Entry<String, List<Candidate<T>>>> bySize = new ArrayList<>(groups.entrySet());
    bySize.sort(Comparator.comparingInt(group -> -group.getValue().size()));
    for (Map.Entry<String, List<Candidate<T>>> group : bySize) {
      if (!files.add(ignoringCase(group.getKey()))) {
        outspelled.add(group.getKey());
      }
    }
    return outspelled;
  }

  private static String ignoringCase(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
