package dev.l10ngen.core.format.apple.check;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that {@link PlaceholderStyleCheck} reports. In each, argument 0 is the key. */
final class PlaceholderStyleProblems {
  static final Problem MIXED_POSITIONS =
      styleProblem(
          "\"{0}\" mixes {1}, which has a position, with {2}, which has none",
          "Give every placeholder a position.");
  static final Problem SKIPPED_POSITION =
      styleProblem("\"{0}\" skips position {1}", "Number the arguments from 1, without a gap.");
  static final Problem POSITION_ZERO =
      styleProblem("\"{0}\" has a placeholder with position 0", "Count positions from 1.");
  static final Problem UNESCAPED_PERCENT =
      styleProblem(
          "\"{0}\" takes arguments, so Foundation reads this % as the start of a placeholder",
          "Write %% for a percent sign.");
  static final Problem MISTYPED_PLACEHOLDER =
      styleProblem("\"{0}\" has the mistyped placeholder \"{1}\"", "Write {2}.");
  static final Problem MISSING_DOLLAR =
      styleProblem(
          "\"{0}\" has {1}, in which the digit is a width and not a position", "Write {2}.");
  static final Problem PLACEHOLDER_BEFORE_COUNT =
      styleProblem(
          "\"{0}\" has {1} before the count of its plural, so Foundation fills it with the count",
          "Move it to the format key, or give positions to both it and the variable.");

  private PlaceholderStyleProblems() {}

  private static Problem styleProblem(String message, String fix) {
    return new Problem(Rule.PLACEHOLDER_STYLE, message, fix);
  }
}
