package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported about an entry's plural, device and width rules. */
final class PluralProblems {
  static final Problem MISSING_RULE =
      pluralFormProblem(
          "\"{0}\" has no NSStringLocalizedFormatKey, and no width or device rule",
          "Add a format key such as %#@count@.");
  static final Problem CONFLICTING_RULES =
      pluralFormProblem(
          "\"{0}\" has both {1} and {2}", "Keep one. Until then, accessors use the first.");
  static final Problem MALFORMED_RULE =
      pluralFormProblem("{0}", "Fix the entry, or export it again.");
  static final Problem UNKNOWN_RULE_TYPE =
      pluralFormProblem(
          "the variable \"{0}\" has the unknown rule type \"{1}\"",
          "Write NSStringPluralRuleType.");
  static final Problem GENDER_RULE =
      pluralFormProblem(
          "the variable \"{0}\" has a gender rule, which the newest Foundation no longer applies",
          "Give each gender a key of its own.");
  static final Problem MISSING_FIELD =
      pluralFormProblem(
          "the variable \"{0}\" has no {1}, so Foundation cannot choose a variant",
          "Add it, with a value such as {2}.");
  static final Problem INVALID_VARIABLE_NAME =
      pluralFormProblem(
          "Foundation cannot read the name of the variable \"{0}\"",
          "Use only ASCII letters, digits and _, here and in the format key.");
  static final Problem UNKNOWN_CATEGORY =
      pluralFormProblem(
          "\"{0}\" is not a plural category, so its text is never shown",
          "{1}Use zero, one, two, few, many or other.");
  static final Problem MISSING_OTHER_VARIANT =
      pluralFormProblem(
          "this plural has no \"other\" variant",
          "Add one. It is used for every number that no other variant covers.");
  static final Problem NO_VARIANTS =
      pluralFormProblem("this rule has no texts", "Add one, or delete it.");
  static final Problem INVALID_ARGUMENT_NUMBER =
      pluralFormProblem(
          "the argNum \"{0}\" is not a valid argument position",
          "Count the text's arguments from 1.");

  private PluralProblems() {}

  /**
   * Converts a syntax error inside a rule, such as a value of the wrong type, into a problem of the
   * plural rather than of the whole file. Other exceptions are returned unchanged.
   */
  static InvalidInputException toPluralException(InvalidInputException exception) {
    Finding finding = exception.finding();
    Position position = finding.position();
    return finding.rule() == Rule.SYNTAX && position != null
        ? new InvalidInputException(MALFORMED_RULE.at(position, finding.message()))
        : exception;
  }

  private static Problem pluralFormProblem(String message, String fix) {
    return new Problem(Rule.PLURAL_FORM, message, fix);
  }
}
