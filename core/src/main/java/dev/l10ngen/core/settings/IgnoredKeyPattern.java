package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.Optional;

/**
 * A pattern for the keys or asset names whose findings are ignored, such as {@code
 * unused-key:server.*}.
 *
 * @param rule the rule that it applies to, or empty for all rules
 * @param glob the pattern, in which {@code *} matches any text and {@code ?} matches one character
 */
public record IgnoredKeyPattern(Optional<Rule> rule, String glob) {
  /**
   * Parses {@code GLOB} or {@code RULE:GLOB}. Keys can contain colons, so only a known rule id
   * counts as a prefix.
   */
  static IgnoredKeyPattern parse(String text) {
    int colon = text.indexOf(':');
    Optional<Rule> rule = colon < 0 ? Optional.empty() : Rule.fromId(text.substring(0, colon));
    return new IgnoredKeyPattern(rule, rule.isPresent() ? text.substring(colon + 1) : text);
  }

  boolean matchesFinding(Finding finding) {
    String key = finding.key();
    return key != null && rule.orElse(finding.rule()) == finding.rule() && matchesKey(key);
  }

  // Matching backtracks only to the last star, so it cannot take exponential time as a regex can.
  private boolean matchesKey(String key) {
    int globIndex = 0;
    int keyIndex = 0;
    int afterLastStar = -1;
    int retryKeyIndex = 0;
    while (keyIndex < key.length()) {
      if (glob.startsWith("*", globIndex)) {
        afterLastStar = ++globIndex;
        retryKeyIndex = keyIndex;
      } else if (glob.startsWith("?", globIndex)
          || glob.regionMatches(globIndex, key, keyIndex, 1)) {
        keyIndex +=
            glob.charAt(globIndex++) == '?' ? Character.charCount(key.codePointAt(keyIndex)) : 1;
      } else if (afterLastStar >= 0) {
        globIndex = afterLastStar;
        keyIndex = ++retryKeyIndex;
      } else {
        return false;
      }
    }
    return glob.substring(globIndex).replace("*", "").isEmpty();
  }
}
