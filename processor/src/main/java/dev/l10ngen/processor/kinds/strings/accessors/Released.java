package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.Optional;

/**
 * The accessor that release 0.1.0 made for a key whose arguments it read wrongly. It stays beside
 * the right one, deprecated.
 */
public record Released(Signature signature, Signature right) {
  public static Optional<Released> of(Key key) {
    return key.entry()
        .extras()
        .released()
        .filter(old -> !old.types().equals(key.signature().types()))
        .map(old -> new Released(old, key.signature()));
  }

  /** Whether the old accessor has the argument that the right one takes at this position. */
  public boolean gives(int argument) {
    return argument <= signature.parameters().size()
        && signature.typeAt(argument) == right.typeAt(argument);
  }

  /** Whether a text shows only what the old accessor has. */
  boolean fills(Text text) {
    return text.demands().stream().allMatch(demand -> gives(demand.argument()));
  }
}
