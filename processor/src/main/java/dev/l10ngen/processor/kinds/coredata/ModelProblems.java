package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;

/** What can be wrong with a Core Data model. */
final class ModelProblems {
  private static final String SAVE_AGAIN = "Open the model in Xcode, and save it again.";

  static final Problem NO_MODEL =
      new Problem(
          Rule.SETUP,
          "this is not a Core Data model",
          "Name a .xcdatamodeld or .xcdatamodel folder, as Xcode 4 and later save it.");
  static final Problem NO_VERSION =
      new Problem(
          Rule.SYNTAX,
          "the current version of this model, \"{0}\", is not in it",
          "Choose the current version in Xcode.");
  static final Problem LACKS = new Problem(Rule.SYNTAX, "this <{0}> lacks \"{1}\"", SAVE_AGAIN);
  static final Problem UNKNOWN_TYPE =
      new Problem(
          Rule.SYNTAX, "the attribute \"{0}\" has the unknown type \"{1}\"", "Use one of: {2}.");

  private ModelProblems() {}
}
