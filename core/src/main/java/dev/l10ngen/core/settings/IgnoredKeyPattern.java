package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.Optional;

/**
 * Keys or asset names whose findings are ignored.
 *
 * @param rule the one rule that it is for, or else all
 * @param glob {@code *} stands for any text, and {@code ?} for one character
 */
public record IgnoredKeyPattern(Optional<Rule> rule, String glob) {
  /** Keys can have colons, so only a rule's id counts as a prefix. */
  static IgnoredKeyPattern parse(String text) {
    int colon = text.indexOf(':');
    Optional<Rule> rule = colon < 0 ? Optional.empty() : Rule.fromId(text.substring(0, colon));
    return new IgnoredKeyPattern(rule, rule.isPresent() ? text.substring(colon + 1) : text);
  }

  boolean matchesFinding(Finding finding) {
    String key = finding.key();
    return key != null && rule.orElse(finding.rule()) == finding.rule() && matchesKey(key);
  }

  // Only the last star is ever retried, so no pattern takes exponential time, as a regex can.
  private boolean matchesKey(String key) {
    int inGlob = 0;
    int inKey = 0;
    int star = -1;
    int retry = 0;
    while (inKey < key.length()) {
      if (glob.startsWith("*", inGlob)) {
        star = ++inGlob;
        retry = inKey;
      } else if (glob.startsWith("?", inGlob) || glob.regionMatches(inGlob, key, inKey, 1)) {
        inKey += glob.charAt(inGlob++) == '?' ? Character.charCount(key.codePointAt(inKey)) : 1;
      } else if (star >= 0) {
        inGlob = star;
        inKey = ++retry;
      } else {
        return false;
      }
    }
    return glob.substring(inGlob).replace("*", "").isEmpty();
  }
}
