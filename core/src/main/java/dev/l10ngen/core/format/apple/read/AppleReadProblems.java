package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported while reading {@code .strings} files and String Catalogs. */
final class AppleReadProblems {
  static final Problem MISSING_SEMICOLON =
      syntaxProblem(
          "a \";\" is missing after the entry \"{0}\"", "End every entry with a semicolon.");
  static final Problem MISSING_EQUALS =
      syntaxProblem("a \"=\" is missing after the key \"{0}\"", "Write \"key\" = \"text\";");
  static final Problem COLON_INSTEAD_OF_EQUALS =
      syntaxProblem(
          "expected \"=\" after the key \"{0}\", but found \":\"", "Write \"key\" = \"text\";");
  static final Problem MISSING_VALUE =
      syntaxProblem("the key \"{0}\" has no text after its \"=\"", "Write \"key\" = \"text\";");
  static final Problem UNEXPECTED_TOKEN =
      syntaxProblem("unexpected {0} where a key should start", "Delete it, or put it in quotes.");
  static final Problem UNCLOSED_STRING =
      syntaxProblem("this text has no closing quote", "Add the closing quote.");
  static final Problem UNESCAPED_QUOTE =
      syntaxProblem(
          "an unescaped quote ends the text of \"{0}\" too early",
          "Write \\\" for a quote inside a text.");
  static final Problem UNCLOSED_COMMENT =
      syntaxProblem("this comment is never closed", "Close it with */.");
  static final Problem UNCLOSED_BRACE = syntaxProblem("this brace is never closed", "Delete it.");
  static final Problem CURLY_QUOTE =
      syntaxProblem(
          "a curly quote ({0}) cannot start or end a text", "Use the straight quote \" here.");
  static final Problem FULL_WIDTH_PUNCTUATION =
      syntaxProblem("expected \"{1}\", but found a full-width {0}", "Type the plain {1} here.");
  static final Problem TOO_MANY_ERRORS =
      syntaxProblem(
          "reading stops here, after {0} syntax errors", "Check that this is a .strings file.");
  static final Problem UNKNOWN_ESCAPE =
      new Problem(
          Rule.UNKNOWN_ESCAPE, "Apple's platforms show {0} as \"{1}\"", "Write {2} instead.");
  static final Problem DUPLICATE_KEY =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is defined twice, on lines {1} and {2}",
          "Delete one. Until then, the last one is used.");

  static final Problem INVALID_SOURCE_LANGUAGE =
      new Problem(
          Rule.SYNTAX,
          "the sourceLanguage \"{0}\" is not a language tag",
          "Write a tag such as \"en\" or \"pt-BR\".");
  static final Problem NOT_A_CATALOG =
      syntaxProblem(
          "this is not a String Catalog: it has no \"{0}\"", "Check that this is the right file.");
  static final Problem UNSUPPORTED_CATALOG_VERSION =
      syntaxProblem(
          "this String Catalog has version {0}, but only version 1 is supported",
          "Use a newer L10nGen.");
  static final Problem INVALID_LOCALE =
      new Problem(
          Rule.UNKNOWN_LOCALE,
          "\"{0}\" is not a language tag, so its texts are skipped",
          "Use a tag such as \"de\" or \"pt-BR\".");

  private AppleReadProblems() {}

  private static Problem syntaxProblem(String message, String fix) {
    return new Problem(Rule.SYNTAX, message, fix);
  }
}
