package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;

/** What can be wrong with the rules of one entry. */
final class PluralProblems {
  static final Problem NO_RULE =
      form(
          "\"{0}\" has no NSStringLocalizedFormatKey, and no width or device rule",
          "Add a format key such as %#@count@.");
  static final Problem TWO_RULES =
      form("\"{0}\" has both {1} and {2}", "Keep one. Until then, accessors use the first.");
  static final Problem NOT_A_TEXT = form("{0}", "Mend the entry, or export it again.");
  static final Problem UNKNOWN_RULE_TYPE =
      form("the variable \"{0}\" has the rule type \"{1}\"", "Write NSStringPluralRuleType.");
  static final Problem GENDER =
      form(
          "the variable \"{0}\" has a gender rule, which the newest Foundation no longer applies",
          "Give each gender a key of its own.");
  static final Problem LACKS_FIELD =
      form(
          "the variable \"{0}\" has no {1}, so Foundation cannot choose a variant",
          "Add it, with a value such as {2}.");
  static final Problem BAD_NAME =
      form(
          "Foundation cannot read the name of the variable \"{0}\"",
          "Use only ASCII letters, digits and _, here and in the format key.");
  static final Problem UNKNOWN_CATEGORY =
      form(
          "\"{0}\" is no plural category, so its text is never shown",
          "{1}Use zero, one, two, few, many or other.");
  static final Problem NO_OTHER =
      form("this plural has no \"other\" variant", "Add one: it serves every remaining number.");
  static final Problem NO_VARIANTS = form("this rule has no texts", "Add one, or delete it.");
  static final Problem BAD_ARGUMENT_NUMBER =
      form("the argNum \"{0}\" is no position", "Count the text's arguments from 1.");

  private PluralProblems() {}

  /** A value of the wrong shape within a rule, as a fault of the plural rather than of its file. */
  static Refusal inPlural(Refusal refusal) {
    Finding fault = refusal.finding();
    Position position = fault.position();
    return fault.rule() == Rule.SYNTAX && position != null
        ? new Refusal(NOT_A_TEXT.at(position, fault.message()))
        : refusal;
  }

  private static Problem form(String message, String fix) {
    return new Problem(Rule.PLURAL_FORM, message, fix);
  }
}
