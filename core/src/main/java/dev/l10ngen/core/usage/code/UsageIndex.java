package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that an app's files say which could mean a resource. */
public final class UsageIndex {
  private static final int MAX_NAME_LENGTH = 80;

  private final IdentifierIndex identifiers = new IdentifierIndex();
  private final StringLiteralIndex literals = new StringLiteralIndex();
  private final List<ResourceLookup> lookups = new ArrayList<>();

  public IdentifierIndex identifiers() {
    return identifiers;
  }

  public StringLiteralIndex literals() {
    return literals;
  }

  public List<ResourceLookup> lookups() {
    return Collections.unmodifiableList(lookups);
  }

  /**
   * Whether a program could put this name together.
   *
   * @param loosely whether letter case is ignored, and texts that read as sentences count too
   */
  public boolean canBeBuiltAtRuntime(String name, boolean loosely) {
    for (int i = 1; i < name.length() - 1; i++) {
      char sign = name.charAt(i);
      boolean lookedUp = literals.isJoinSeparator(sign, true);
      if (lookedUp || literals.isJoinSeparator(sign, false)) {
        String left = name.substring(0, i);
        String right = name.substring(i + 1);
        if ((literals.contains(left) && literals.contains(right))
            || (lookedUp && identifiers.contains(left) && identifiers.contains(right))) {
          return true;
        }
      }
    }
    return literals.matchesDynamicString(name, loosely);
  }

  void addLookup(ResourceLookup lookup) {
    lookups.add(lookup);
    if (lookup.firstArgument().parts().size() > 1) {
      literals.addDynamicString(new DynamicString(lookup.firstArgument().parts(), true));
    }
  }

  /** A literal is also a name, since programs change the case of a text before they look it up. */
  void addLiteral(List<String> parts, List<String> joined) {
    literals.addLiteral(parts, joined);
    if (parts.size() == 1
        && parts.get(0).length() <= MAX_NAME_LENGTH
        && parts.get(0).indexOf(' ') < 0) {
      identifiers.addStandalone(parts.get(0));
    }
  }
}
