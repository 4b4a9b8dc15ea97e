package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Glob;
import java.util.List;
import java.util.Optional;

/**
 * A pattern for the keys or asset names whose findings are ignored, such as {@code
 * unused-key:server.*}.
 *
 * @param rule the rule that it applies to, or empty for all rules
 * @param glob the pattern, in which {@code *} matches any text and {@code ?} matches one character
 */
public record IgnoredKeyPattern(Optional<Rule> rule, Glob glob) {
  /**
   * Parses {@code GLOB} or {@code RULE:GLOB}. Keys can contain colons, so only a known rule id
   * counts as a prefix.
   */
  static IgnoredKeyPattern parse(String text) {
    int colon = text.indexOf(':');
    Optional<Rule> rule = colon < 0 ? Optional.empty() : Rule.fromId(text.substring(0, colon));
    return new IgnoredKeyPattern(
        rule, Glob.of(rule.isPresent() ? text.substring(colon + 1) : text));
  }

  boolean matchesFinding(Finding finding) {
    String key = finding.key();
    return key != null
        && rule.map(it -> finding.rule().isAmong(List.of(it.id()))).orElse(true)
        && glob.matches(key);
  }
}
