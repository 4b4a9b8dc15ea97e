package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Position;
import java.util.List;
import java.util.Optional;

/**
 * A place where code names a key.
 *
 * @param parts the key, cut wherever the program fills something in
 * @param table the table that it reads, if that can be told
 */
public record KeyUse(Position position, List<String> parts, Optional<String> table, Kind kind) {
  /** How sure it is that the key must exist. */
  public enum Kind {
    /** One of the platform's lookups, whose table is known. */
    PLATFORM,
    /** The app's own lookup, which may read any table. */
    CUSTOM,
    /** It may be a key, or a text that is meant to be shown as it is. */
    POSSIBLE
  }

  boolean isConstant() {
    return parts.size() == 1;
  }

  String key() {
    return String.join("%@", parts);
  }

  /** Whether the program could make this key of the parts. */
  boolean canBe(String key) {
    // Swift doubles a percent sign when it makes a key of an interpolated text.
    return fills(key) || (key.contains("%%") && fills(key.replace("%%", "%")));
  }

  private boolean fills(String key) {
    int from = parts.get(0).length();
    for (String part : parts.subList(1, parts.size() - 1)) {
      int found = key.indexOf(part, from);
      if (found < 0) {
        return false;
      }
      from = found + part.length();
    }
    String last = parts.get(parts.size() - 1);
    return key.startsWith(parts.get(0))
        && key.endsWith(last)
        && from <= key.length() - last.length();
  }
}
