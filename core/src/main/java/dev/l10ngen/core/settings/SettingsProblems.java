package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The messages for invalid settings and baseline files. */
final class SettingsProblems {
  static final Problem UNKNOWN_RULE =
      new Problem(Rule.SETUP, "unknown rule \"{0}\"", "{1}The rules are: {2}.");
  static final Problem RULE_NOT_ADJUSTABLE =
      new Problem(
          Rule.SETUP,
          "the rule \"{0}\" is always an error",
          "It means that the run could not complete, so fix the cause instead.");
  static final Problem BAD_SEVERITY =
      new Problem(
          Rule.SETUP,
          "\"{0}\" does not specify a valid severity",
          "Write {1}=off, {1}=warning or {1}=error.");
  static final Problem BAD_FLAG =
      new Problem(Rule.SETUP, "\"{0}\" cannot turn a setting on or off", "Write true or false.");
  static final Problem BAD_REGEX =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} is not a regular expression: {1}",
          "Write it in Java's syntax, with a group around the key.");
  static final Problem NO_CAPTURE_GROUP =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} captures no key",
          "Put a group around the key, as in tr\\(\"([^\"]+)\"");
  static final Problem SOURCES_NOT_FOUND =
      new Problem(Rule.SETUP, "cannot find the sources \"{0}\"", "Looked for: {1}.");
  static final Problem PATTERN_WITHOUT_SOURCES =
      new Problem(
          Rule.SETUP,
          "there is a usage pattern, but no sources",
          "Specify the source folders to search.");
  static final Problem NO_BASELINE_TO_UPDATE =
      new Problem(
          Rule.SETUP,
          "there is no baseline to update",
          "Specify its file in the setting \"baseline\".");
  static final Problem BASELINE_NOT_FOUND =
      new Problem(
          Rule.SETUP,
          "the baseline {0} does not exist",
          "Write it once with --update-baseline, javac's -Al10ngen.updateBaseline, Maven's -Dl10ngen.updateBaseline or Gradle's -Pl10ngen.updateBaseline.");
  static final Problem NOT_A_BASELINE =
      new Problem(
          Rule.SETUP,
          "this is not a baseline: it has no \"baselineVersion\"",
          "Specify another file. This one was not changed.");
  static final Problem NEWER_BASELINE =
      new Problem(
          Rule.SETUP,
          "this baseline has version {0}, and only version 1 is known",
          "Use a newer L10nGen, or delete the file and write it again.");
  static final Problem BROKEN_BASELINE =
      new Problem(Rule.SETUP, "{0}", "Fix the baseline, or write it again.");

  private SettingsProblems() {}
}
