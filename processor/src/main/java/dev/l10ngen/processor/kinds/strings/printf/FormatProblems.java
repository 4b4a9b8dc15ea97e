package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;

/** What can be wrong with a text's plural variables. */
final class FormatProblems {
  static final Problem UNDEFINED_VARIABLE =
      new Problem(
          Rule.SYNTAX,
          "{0} names a plural variable that this entry does not define",
          "{1}Plural variables are defined in a .stringsdict or .xcstrings entry.");
  static final Problem CYCLE =
      new Problem(
          Rule.SYNTAX,
          "the plural variable \"{0}\" contains itself: {1}",
          "Write the number's placeholder here instead of the variable.");
  static final Problem NOT_A_NUMBER =
      new Problem(
          Rule.SYNTAX,
          "the plural variable \"{0}\" has the value type \"{1}\", which is not a number",
          "Use a type such as \"d\", \"lld\" or \"f\".");

  private FormatProblems() {}
}
