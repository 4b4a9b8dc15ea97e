package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with the rules of one entry. */
final class PluralProblems {
  static final Problem MISSING_RULE =
      pluralFormProblem(
          "\"{0}\" has no NSStringLocalizedFormatKey, and no width or device rule",
          "Add a format key such as %#@count@.");
  static final Problem CONFLICTING_RULES =
      pluralFormProblem(
          "\"{0}\" has both {1} and {2}", "Keep one. Until then, accessors use the first.");
  static final Problem MALFORMED_RULE =
      pluralFormProblem("{0}", "Mend the entry, or export it again.");
  static final Problem UNKNOWN_RULE_TYPE =
      pluralFormProblem(
          "the variable \"{0}\" has the rule type \"{1}\"", "Write NSStringPluralRuleType.");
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
          "\"{0}\" is no plural category, so its text is never shown",
          "{1}Use zero, one, two, few, many or other.");
  static final Problem MISSING_OTHER_VARIANT =
      pluralFormProblem(
          "this plural has no \"other\" variant", "Add one: it serves every remaining number.");
  static final Problem NO_VARIANTS =
      pluralFormProblem("this rule has no texts", "Add one, or delete it.");
  static final Problem INVALID_ARGUMENT_NUMBER =
      pluralFormProblem("the argNum \"{0}\" is no position", "Count the text's arguments from 1.");

  private PluralProblems() {}

  /** A value of the wrong shape within a rule, as a fault of the plural rather than of its file. */
  static InvalidInputException toPluralException(InvalidInputException refusal) {
    Finding fault = refusal.finding();
    Position position = fault.position();
    return fault.rule() == Rule.SYNTAX && position != null
        ? new InvalidInputException(MALFORMED_RULE.at(position, fault.message()))
        : refusal;
  }

  private static Problem pluralFormProblem(String message, String fix) {
    return new Problem(Rule.PLURAL_FORM, message, fix);
  }
}
