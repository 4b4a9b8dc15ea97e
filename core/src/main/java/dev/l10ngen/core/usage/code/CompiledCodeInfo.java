package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Set;

/**
 * The names and string literals that the compiler found in the app's code, or the reason why they
 * are incomplete.
 */
public sealed interface CompiledCodeInfo {
  /** The value for a run that has no compiler or did not query it. */
  Available NONE = new Available(List.of(), Set.of());

  /** The names that each compiled file refers to, and the values of all string literals. */
  record Available(List<ReferenceIndex.FileScope> scopes, Set<String> literals)
      implements CompiledCodeInfo {}

  /** The compiler has not seen all the code, so nothing can be reported as unused. */
  record Incomplete(String reason) implements CompiledCodeInfo {}
}
