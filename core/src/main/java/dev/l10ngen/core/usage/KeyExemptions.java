package dev.l10ngen.core.usage;

import dev.l10ngen.core.model.TableEntry;
import java.util.Optional;

/** The keys that a project exempts from the search for unused ones, in its platform's own way. */
public interface KeyExemptions {
  KeyExemptions NONE = entry -> Optional.empty();

  /** Returns the verdict for an exempt key, or empty for any other. */
  Optional<Verdict> verdictFor(TableEntry entry);
}
