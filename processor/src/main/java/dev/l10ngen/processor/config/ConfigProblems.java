package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported for a {@code swiftgen.yml} configuration file. */
final class ConfigProblems {
  static final Problem FILE_NOT_FOUND =
      new Problem(
          Rule.SETUP,
          "cannot find this configuration file",
          "Create one with \"l10ngen config init\", specify another with --config, or see"
              + " \"l10ngen --help\".");

  static final Problem EMPTY_CONFIG =
      new Problem(Rule.SETUP, "this configuration generates nothing", "Add a strings section.");

  static final Problem UNKNOWN_KEY =
      new Problem(Rule.SETUP, "unknown key \"{0}\"", "{1}The valid keys are: {2}.");
  static final Problem MISSING_KEY =
      new Problem(Rule.SETUP, "missing required key \"{0}\"", "Add it.");
  static final Problem EXACTLY_ONE_TEMPLATE_REQUIRED =
      new Problem(
          Rule.SETUP,
          "an output needs exactly one of templateName and templatePath",
          "For the default template, write \"templateName: default\".");
  static final Problem INVALID_FILTER =
      new Problem(
          Rule.SETUP,
          "the filter is not a valid regular expression: {0}",
          "Fix or remove the filter.");
  static final Problem UNSET_VARIABLE =
      new Problem(
          Rule.SETUP,
          "the environment variable {0} is not set",
          "Set it. Xcode's own variables exist only in its build phases.");
  static final Problem DUPLICATE_OUTPUT =
      new Problem(
          Rule.SETUP, "two outputs write to the same file {0}", "Give each output its own file.");

  private ConfigProblems() {}
}
