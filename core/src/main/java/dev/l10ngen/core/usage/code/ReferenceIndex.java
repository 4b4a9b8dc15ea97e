package dev.l10ngen.core.usage.code;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The dotted names that code mentions, such as {@code L10n.Apples.count}, with imports resolved.
 */
public final class ReferenceIndex {
  /** No generated name has more parts, so a longer chain of calls is cut here. */
  private static final int MAX_NAME_PARTS = 40;

  private static final int MAX_ALIAS_STEPS = 8;

  /**
   * The names in one file.
   *
   * @param names each as it is written, with dots
   * @param aliases what a first part stands for, through an import or a type alias
   * @param wildcardImports the types whose members an import brings in whole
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

  /** Whether code mentions this name, such as "Asset.Exotic.banana". Backticks do not count. */
  public boolean contains(String dottedName) {
    return referencedNames.contains(dottedName.replace("`", ""));
  }

  private void add(String name, FileScope scope, int steps) {
    List<String> parts = List.of(name.split("\\.", MAX_NAME_PARTS));
    // A package or module can stand before the name, and members of its value after it.
    for (int first = 0; first < parts.size(); first++) {
      StringBuilder run = new StringBuilder();
      for (String part : parts.subList(first, parts.size())) {
        referencedNames.add(run.append(run.isEmpty() ? "" : ".").append(part).toString());
      }
    }
    int head =
        parts.size() > 1 && (parts.get(0).equals("Self") || parts.get(0).equals("self")) ? 1 : 0;
    String rest = name.substring(String.join(".", parts.subList(0, head + 1)).length());
    Set<String> meanings = scope.aliases().getOrDefault(parts.get(head), Set.of());
    for (String meaning : meanings) {
      // Where a name has several meanings, following each of them further would multiply.
      if (steps > 0 && !meaning.equals(parts.get(head))) {
        add(meaning + rest, scope, meanings.size() == 1 ? steps - 1 : Math.min(steps - 1, 1));
      }
    }
  }
}
