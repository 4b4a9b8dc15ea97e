package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported while reading a Core Data model. */
final class CoreDataProblems {
  private static final String SAVE_AGAIN_FIX = "Open the model in Xcode, and save it again.";

  static final Problem NOT_A_MODEL =
      new Problem(
          Rule.SETUP,
          "this is not a Core Data model",
          "Specify a .xcdatamodeld or .xcdatamodel folder saved by Xcode 4 or later.");
  static final Problem MISSING_CURRENT_VERSION =
      new Problem(
          Rule.SYNTAX,
          "the current version of this model, \"{0}\", does not exist",
          "Choose the current version in Xcode.");
  static final Problem MISSING_REQUIRED_ITEM =
      new Problem(Rule.SYNTAX, "this <{0}> is missing \"{1}\"", SAVE_AGAIN_FIX);
  static final Problem UNKNOWN_ATTRIBUTE_TYPE =
      new Problem(
          Rule.SYNTAX, "the attribute \"{0}\" has the unknown type \"{1}\"", "Use one of: {2}.");

  private CoreDataProblems() {}
}
