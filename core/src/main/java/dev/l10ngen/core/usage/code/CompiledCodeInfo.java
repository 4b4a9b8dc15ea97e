package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Set;

/** What a compiler knows of the code that it compiles. */
public sealed interface CompiledCodeInfo {
  /** For a run that has no compiler, or did not ask it. */
  Available NONE = new Available(List.of(), Set.of());

  /** {@code literals} are the texts of its string literals. */
  record Available(List<ReferenceIndex.FileScope> scopes, Set<String> literals)
      implements CompiledCodeInfo {}

  /** The compiler has not seen all the code, so nothing can be called unused. */
  record Incomplete(String reason) implements CompiledCodeInfo {}
}
