package dev.l10ngen.core.usage.code;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The qualified names that compiled code refers to, such as {@code L10n.Apples.count}, with imports
 * resolved.
 */
public final class ReferenceIndex {
  /** No generated name has more parts, so a longer chain of calls is cut here. */
  private static final int MAX_NAME_PARTS = 40;

  private static final int MAX_ALIAS_STEPS = 8;

  /**
   * The names that one source file refers to, with its imports.
   *
   * @param names the names as written, such as {@code Apples.count}
   * @param aliases what the first part of a name can resolve to, through an import or a type alias
   * @param wildcardImports the types whose members are all imported
   */
  public record FileScope(
      Set<String> names, Map<String, Set<String>> aliases, Set<String> wildcardImports) {}

  private final Set<String> referencedNames = new HashSet<>();

  public ReferenceIndex(List<FileScope> scopes) {
    for (FileScope scope : scopes) {
      for (String name : scope.names()) {
        add(name, scope, MAX_ALIAS_STEPS);
        scope.wildcardImports().forEach(type -> add(type + "." + name, scope, MAX_ALIAS_STEPS));
      }
    }
  }

  /**
   * Returns whether the code refers to this name, such as "Asset.Exotic.banana". Backticks are
   * ignored.
   */
  public boolean contains(String dottedName) {
    return referencedNames.contains(dottedName.replace("`", ""));
  }

  private void add(String name, FileScope scope, int remainingSteps) {
    List<String> parts = List.of(name.split("\\.", MAX_NAME_PARTS));
    // Every consecutive sequence of parts is added, because a package or module can precede the
    // name, and members of its value can follow it.
    for (int first = 0; first < parts.size(); first++) {
      StringBuilder subName = new StringBuilder();
      for (String part : parts.subList(first, parts.size())) {
        referencedNames.add(subName.append(subName.isEmpty() ? "" : ".").append(part).toString());
      }
    }
    int head =
        parts.size() > 1 && (parts.get(0).equals("Self") || parts.get(0).equals("self")) ? 1 : 0;
    String rest = name.substring(String.join(".", parts.subList(0, head + 1)).length());
    Set<String> targets = scope.aliases().getOrDefault(parts.get(head), Set.of());
    for (String target : targets) {
      // An alias with several targets gets at most one more step, to avoid exponential work.
      if (remainingSteps > 0 && !target.equals(parts.get(head))) {
        add(
            target + rest,
            scope,
            targets.size() == 1 ? remainingSteps - 1 : Math.min(remainingSteps - 1, 1));
      }
    }
  }
}
