package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported about a text's plural variables and inflection markup. */
final class PluralVariableProblems {
  static final Problem UNDEFINED_VARIABLE =
      pluralFormProblem(
          "{0} refers to a plural variable that this entry does not define",
          "{1}Plural variables are defined in a .stringsdict or .xcstrings entry.");
  static final Problem VARIABLE_CYCLE =
      pluralFormProblem(
          "the plural variable \"{0}\" contains itself: {1}",
          "Write the number's placeholder here instead of the variable.");
  static final Problem NON_NUMERIC_VALUE_TYPE =
      pluralFormProblem(
          "the plural variable \"{0}\" has the value type \"{1}\", which is not a number",
          "Use a type such as \"d\", \"lld\" or \"f\". Until then, the type is inferred from its variants.");
  static final Problem VALUE_TYPE_WITH_PERCENT =
      pluralFormProblem(
          "the value type \"{1}\" of the plural variable \"{0}\" has a percent sign",
          "Write \"{2}\".");
  static final Problem COUNT_ARGUMENT_MISMATCH =
      pluralFormProblem(
          "Foundation chooses a variant of \"{0}\" by argument {1}, but its number is argument {2}",
          "Write %{2}$#@{0}@.");
  static final Problem UNSUPPORTED_INFLECTION =
      pluralFormProblem(
          "only Apple's attributed strings inflect {0}; accessors show the words unchanged",
          "Write a plural, with a variant for each category.");

  private PluralVariableProblems() {}

  private static Problem pluralFormProblem(String message, String fix) {
    return new Problem(Rule.PLURAL_FORM, message, fix);
  }
}
