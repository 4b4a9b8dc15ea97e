package dev.l10ngen.processor.usage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that an app's files say which could mean a resource. */
public final class Mentions {
  private static final int LONGEST_NAME = 80;

  private final Names names = new Names();
  private final Quoted quoted = new Quoted();
  private final List<Lookup> lookups = new ArrayList<>();

  public Names names() {
    return names;
  }

  public Quoted quoted() {
    return quoted;
  }

  public List<Lookup> lookups() {
    return Collections.unmodifiableList(lookups);
  }

  /**
   * Whether a program could put this name together.
   *
   * @param loosely whether letter case is ignored, and texts that read as sentences count too
   */
  public boolean canMake(String name, boolean loosely) {
    for (int i = 1; i < name.length() - 1; i++) {
      char sign = name.charAt(i);
      boolean lookedUp = quoted.joinsWith(sign, true);
      if (lookedUp || quoted.joinsWith(sign, false)) {
        String left = name.substring(0, i);
        String right = name.substring(i + 1);
        if ((quoted.has(left) && quoted.has(right))
            || (lookedUp && names.has(left) && names.has(right))) {
          return true;
        }
      }
    }
    return quoted.canMake(name, loosely);
  }

  void add(Lookup lookup) {
    lookups.add(lookup);
    if (lookup.first().parts().size() > 1) {
      quoted.add(new Composed(lookup.first().parts(), true));
    }
  }

  /** A literal is also a name, since programs change the case of a text before they look it up. */
  void addLiteral(List<String> parts, List<String> joined) {
    quoted.add(parts, joined);
    if (parts.size() == 1
        && parts.get(0).length() <= LONGEST_NAME
        && parts.get(0).indexOf(' ') < 0) {
      names.addAlone(parts.get(0));
    }
  }
}
