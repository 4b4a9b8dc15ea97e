package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported for a template or its parameters. */
public final class TemplateProblems {
  static final Problem UNKNOWN_TEMPLATE =
      new Problem(Rule.TEMPLATE, "unknown template \"{0}\"", "{1}The templates are: {2}.");

  public static final Problem INVALID_TEMPLATE =
      new Problem(
          Rule.TEMPLATE, "{0}", "See docs/reference/templates.md for the syntax and the helpers.");
  public static final Problem UNKNOWN_PARTIAL =
      new Problem(
          Rule.TEMPLATE,
          "unknown partial \"{0}\"",
          "Define it inline, or put {0}.hbs next to the template.");
  public static final Problem LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "this exceeds the limit of {0}",
          "Look for a partial that calls itself endlessly, or for deeply nested loops.");
  public static final Problem REGEX_LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "this exceeds the limit of 100,000,000 steps for a regular expression",
          "Look for nested quantifiers, such as (a+)+.");
  static final Problem INVALID_PARAMETER =
      new Problem(
          Rule.SETUP,
          "the template parameter \"{0}\" is malformed or conflicts with an earlier one",
          "Write name=value, or a name alone for true.");
  static final Problem INVALID_ACCESS_LEVEL =
      new Problem(Rule.SETUP, "unknown accessLevel \"{0}\"", "Use public, package or internal.");

  private TemplateProblems() {}
}
