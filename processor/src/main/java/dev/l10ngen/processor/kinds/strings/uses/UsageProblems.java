package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;

/** What the keys and the code can have against each other. */
final class UsageProblems {
  static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_KEY,
          "no code uses \"{0}\"",
          "Delete it in every locale. If code builds the key at run time, ignore it by pattern.");
  static final Problem UNDEFINED =
      new Problem(
          Rule.UNDEFINED_KEY,
          "\"{0}\" is not a key of {1}",
          "{2}Define it, or users see the key itself.");
  static final Problem PATTERN_TOO_DEEP =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} repeats a group too often in this file",
          "Repeat a character class instead, such as [^\"]+.");

  private UsageProblems() {}
}
