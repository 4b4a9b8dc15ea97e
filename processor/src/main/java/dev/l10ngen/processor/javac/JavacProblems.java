package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that can occur when the outputs of an annotation are written. */
final class JavacProblems {
  static final Problem CLASS_EXISTS =
      new Problem(
          Rule.SETUP, "the class {0} already exists", "Choose another name with className.");

  static final Problem PATH_OUTSIDE_COMPILER_OUTPUT =
      new Problem(
          Rule.SETUP,
          "the compiler cannot write to \"{0}\"",
          "Set an output folder with -Al10ngen.templateOutput. The path is then resolved against it.");
  static final Problem DUPLICATE_OUTPUT =
      new Problem(
          Rule.OUTPUT,
          "two annotations both write {0}",
          "Give one of them another className, or templates = {}.");

  private JavacProblems() {}
}
