package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported for resource bundles, apart from syntax errors in patterns. */
final class PropertiesProblems {
  static final Problem MISSING_BASE_FILE =
      new Problem(
          Rule.SETUP,
          "the bundle \"{0}\" has neither a root file nor a file for the base locale {1}",
          "Add {0}.properties, or set baseLocale to one of the bundle's locales.");
  static final Problem INVALID_UNICODE_ESCAPE =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" has \\u without four hexadecimal digits, so the JDK rejects the whole file",
          "Complete the escape, or write \\\\ for a backslash.");
  static final Problem DUPLICATE_KEY =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is defined twice, on lines {1} and {2}",
          "Delete one. Until then, the last one is used.");
  static final Problem SECOND_FILE_OF_LOCALE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" has another text in {1}, which is for the same locale",
          "Merge the two files. Until then, this text is not used.");
  static final Problem CONFLICTING_ARGUMENT_TYPES =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" uses the same argument both as {1} and as {2}",
          "Use a separate argument for each type.");

  private PropertiesProblems() {}
}
