package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with a template or its parameters. */
public final class TemplateProblems {
  static final Problem UNKNOWN_TEMPLATE =
      new Problem(Rule.TEMPLATE, "there is no template \"{0}\"", "{1}The templates are: {2}.");

  public static final Problem INVALID_TEMPLATE =
      new Problem(Rule.TEMPLATE, "{0}", "See docs/templates.md for the syntax and the helpers.");
  public static final Problem UNKNOWN_PARTIAL =
      new Problem(
          Rule.TEMPLATE,
          "there is no partial \"{0}\"",
          "Define it inline, or put {0}.hbs beside the template.");
  public static final Problem LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "this is past the limit of {0}",
          "Look for a partial that calls itself without end, or for loops within loops.");
  public static final Problem REGEX_LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "this is past the limit of 100,000,000 steps for a regular expression",
          "Look for a repetition within a repetition.");
  static final Problem INVALID_PARAMETER =
      new Problem(
          Rule.SETUP,
          "\"{0}\" is not a setting, or contradicts an earlier one",
          "Write name=value, or a name alone for true.");
  static final Problem INVALID_ACCESS_LEVEL =
      new Problem(
          Rule.SETUP, "accessLevel \"{0}\" is not known", "Use public, package or internal.");

  private TemplateProblems() {}
}
