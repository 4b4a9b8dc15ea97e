package dev.l10ngen.processor.javac;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;

/** What can be wrong with an annotation or a processor option. */
final class JavacProblems {
  static final Problem NO_INPUT =
      new Problem(Rule.SETUP, "the annotation names no file", "Name at least one.");
  static final Problem BAD_CLASS_NAME =
      new Problem(
          Rule.SETUP,
          "className \"{0}\" cannot name a class",
          "Use a simple name with a capital first letter, such as \"L10n\".");
  static final Problem CLASS_EXISTS =
      new Problem(
          Rule.SETUP, "the class {0} already exists", "Choose another name with className.");

  static final Problem FOLDER_OUTSIDE =
      new Problem(
          Rule.SETUP,
          "the compiler cannot write to \"{0}\"",
          "Name a folder of your own with -Al10ngen.templateOutput. Such a path then starts there.");
  static final Problem SAME_OUTPUT =
      new Problem(
          Rule.OUTPUT,
          "two annotations both write {0}",
          "Give one of them another className, or templates = {}.");

  private JavacProblems() {}
}
