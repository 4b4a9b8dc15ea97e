package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with a configuration. */
final class ConfigProblems {
  static final Problem FILE_NOT_FOUND =
      new Problem(
          Rule.SETUP,
          "there is no such configuration",
          "Make one with \"l10ngen config init\", name another with --config, or see"
              + " \"l10ngen --help\".");

  static final Problem EMPTY_CONFIG =
      new Problem(Rule.SETUP, "this configuration generates nothing", "Add a strings section.");

  static final Problem UNKNOWN_KEY =
      new Problem(Rule.SETUP, "\"{0}\" means nothing here", "{1}The keys are: {2}.");
  static final Problem MISSING_KEY = new Problem(Rule.SETUP, "this lacks \"{0}\"", "Add it.");
  static final Problem EXACTLY_ONE_TEMPLATE_REQUIRED =
      new Problem(
          Rule.SETUP,
          "an output needs exactly one of templateName and templatePath",
          "For the usual template, write \"templateName: default\".");
  static final Problem INVALID_FILTER =
      new Problem(Rule.SETUP, "this is not a regular expression: {0}", "Mend it or leave it out.");
  static final Problem UNSET_VARIABLE =
      new Problem(
          Rule.SETUP,
          "the environment variable {0} is not set",
          "Set it. Xcode's own variables exist only in its build phases.");
  static final Problem DUPLICATE_OUTPUT =
      new Problem(Rule.SETUP, "two outputs both write {0}", "Give each its own file.");

  private ConfigProblems() {}
}
