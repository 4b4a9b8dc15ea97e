package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with a bundle, beyond the patterns of its texts. */
final class PropertiesProblems {
  static final Problem MISSING_BASE_FILE =
      new Problem(
          Rule.SETUP,
          "the bundle \"{0}\" has no root file, and none for the base locale {1}",
          "Add {0}.properties, or set baseLocale to a language that it has.");
  static final Problem INVALID_UNICODE_ESCAPE =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" has \\u without four hexadecimal digits, so the JDK refuses the whole file",
          "Complete the escape, or write \\\\ for a backslash.");
  static final Problem DUPLICATE_KEY =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is defined twice, on lines {1} and {2}",
          "Delete one. Until then, the last one counts.");
  static final Problem CONFLICTING_ARGUMENT_TYPES =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" uses one argument as {1}, and here as {2}",
          "Give each type an argument of its own.");

  private PropertiesProblems() {}
}
