package dev.l10ngen.processor.usage;

import java.util.List;
import java.util.Set;

/** What a compiler knows of the code that it compiles. */
public sealed interface Compiled {
  /** For a run that has no compiler, or did not ask it. */
  Known NOTHING = new Known(List.of(), Set.of());

  /** {@code literals} are the texts of its string literals. */
  record Known(List<References.Scope> scopes, Set<String> literals) implements Compiled {}

  /** The compiler has not seen all the code, so nothing can be called unused. */
  record CannotTell(String reason) implements Compiled {}
}
