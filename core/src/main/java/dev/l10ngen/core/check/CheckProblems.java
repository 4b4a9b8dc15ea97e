package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The messages of the table checks. In a message about a key, the key is the first argument. */
final class CheckProblems {
  static final Problem CONFLICT =
      new Problem(
          Rule.PLACEHOLDER_CONFLICT,
          "\"{0}\" uses argument {1} as {2}, and here as {3}",
          "Give each type a position of its own. Until then, the key cannot be used.");

  static final Problem CONFLICT_IN_PLURAL =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" uses argument {1} as {2}, and here as {3}",
          "Give the count and each other argument a position of its own. Until then, the key has no accessor.");

  static final Problem WRONG_DECLARED_TYPE =
      mismatchProblem(
          "in \"{0}\", {1} needs {2}, but the base declares \"{3}\"",
          "Change the placeholder or the declaration. Until then, {4} gets the fallback text.");
  static final Problem WRONG_TYPE =
      mismatchProblem(
          "\"{0}\" takes {2} as argument {1}, but this text has {3}",
          "Use the placeholders of \"{4}\". Until then, {5} gets the fallback text.{6}");
  static final Problem RETYPED_COUNT =
      mismatchProblem(
          "\"{0}\" shows its count as text in the base, but this text has {1}, which throws an exception if the code passes a text",
          "Use the placeholders of \"{2}\".");

  static final Problem EXTRA_ARGUMENT =
      mismatchProblem(
          "\"{0}\" has no argument {1}, but this text has {3}",
          "Use the placeholders of \"{4}\". Until then, {5} gets the fallback text.{6}");
  static final Problem UNDECLARED_ARGUMENT =
      mismatchProblem(
          "\"{0}\" has no argument {1}, but this text has {3}",
          "Use the placeholders of \"{4}\". If the code passes this argument, declare it above the base text, as in # {6}. Until then, {5} gets the fallback text from accessors, and from lookups without the argument.");
  static final Problem UNKNOWN_CASE =
      mismatchProblem(
          "\"{0}\" has the case \"{1}\", which the base lacks, and no case \"{2}\"",
          "Use the keywords of the base, and do not translate them. Until then, {3} gets \"other\" for that value.");
  static final Problem WRONG_TYPE_IN_ALTERNATIVE =
      mismatchProblem(
          "\"{0}\" takes {2} as argument {1}, which does not match its text for \"{3}\"",
          "Use the same placeholders for every device and width, or the app can crash there.");
  static final Problem SWAPPED_PLACEHOLDERS =
      mismatchProblem(
          "\"{0}\" has its placeholders in a different order here, without positions",
          "Write them as {1}. Until then, {2} gets the fallback text.");

  static final Problem DROPPED_PLACEHOLDER =
      new Problem(
          Rule.PLACEHOLDER_DROPPED,
          "\"{0}\" leaves out argument {1} ({2}) in {3}",
          "Add the placeholder, as in \"{4}\".");

  static final Problem MISSING_FILE =
      new Problem(
          Rule.MISSING_FILE,
          "{1} has no file for the table \"{0}\"",
          "Add it. Until then, {1} gets the {2} texts.");
  static final Problem MISSING_FROM_CATALOG =
      new Problem(
          Rule.MISSING_FILE,
          "the catalog \"{0}\" has no text in {1}, which other tables have",
          "Translate it. Until then, {1} gets the {2} texts.");
  static final Problem MISSING_KEY =
      new Problem(
          Rule.MISSING_KEY,
          "\"{0}\" is missing in {1}",
          "Translate \"{2}\". Until then, {1} gets that text.");
  static final Problem EMPTY_TRANSLATION =
      new Problem(
          Rule.EMPTY_TRANSLATION,
          "\"{0}\" is empty in {1}",
          "Translate \"{2}\", or delete the entry to get the fallback text.");
  static final Problem REDUNDANT_KEY =
      new Problem(
          Rule.REDUNDANT_KEY,
          "\"{0}\" is not a key of the base locale {1}",
          "{2}Delete it here, or add it to the base.");

  static final Problem MISSING_CATEGORY =
      new Problem(
          Rule.PLURAL_CATEGORY,
          "\"{0}\" has no variant for {1}, which {2} needs",
          "Add the missing variants. Until then, those numbers get \"other\".");
  static final Problem MISSING_PLURAL =
      new Problem(
          Rule.PLURAL_CATEGORY,
          "\"{0}\" is a plural in the base, but has one text for every number in {2}",
          "Make it a plural with variants for {1}.");
  static final Problem UNUSED_CATEGORY =
      new Problem(
          Rule.PLURAL_CATEGORY,
          "\"{0}\" has a variant for {1}, which {2} never uses",
          "Delete it, and check that \"other\" is correct for those numbers.");

  static final Problem IMPLIED_QUANTITY =
      new Problem(
          Rule.IMPLIED_QUANTITY,
          "\"{0}\" leaves the number out of its \"{1}\" variant, which {2} also uses for {3}",
          "Show the number, as \"other\" does.");
  static final Problem MISSING_POSITIONS =
      new Problem(
          Rule.PLACEHOLDER_POSITION,
          "\"{0}\" has several placeholders without positions, so a translation can swap them unnoticed",
          "Write them as {1}.");
  static final Problem UNKNOWN_LOCALE =
      new Problem(
          Rule.UNKNOWN_LOCALE,
          "\"{0}\" is not a known language, so no device uses these texts",
          "Use the language's code, not the country's: \"ja\" for Japanese, \"da\" for Danish.");

  static final Problem SAME_AS_BASE =
      new Problem(
          Rule.UNTRANSLATED,
          "\"{0}\" has the base text in {1}",
          "Translate it, or add the comment l10ngen:ignore untranslated.");
  static final Problem UNFINISHED_TRANSLATION =
      new Problem(
          Rule.UNTRANSLATED,
          "\"{0}\" has the state \"{2}\" in {1}",
          "Finish the translation, and mark it as reviewed.");

  static final Problem UNKNOWN_IGNORED_RULE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" ignores \"{1}\", which is not a rule that can be ignored",
          "{2}Write the rule's id, as in l10ngen:ignore missing-key.");

  private CheckProblems() {}

  private static Problem mismatchProblem(String message, String fix) {
    return new Problem(Rule.PLACEHOLDER_MISMATCH, message, fix);
  }
}
