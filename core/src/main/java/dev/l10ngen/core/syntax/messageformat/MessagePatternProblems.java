package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/**
 * The problems that are reported for MessageFormat and ICU patterns. Argument 0 is always the key.
 */
final class MessagePatternProblems {
  static final Problem UNCLOSED_BRACE =
      malformed("a brace is never closed", "Close it, or write '{' to show it.");
  static final Problem INVALID_ARGUMENT_NUMBER =
      malformed(
          "{1} has no valid argument number",
          "Write an argument number, or '{' to show a brace. For named arguments, set syntax to ICU.");
  static final Problem INVALID_ARGUMENT_NAME =
      malformed(
          "expected an argument name or number after this brace",
          "Write an argument name, or '{' to show a brace.");
  static final Problem UNKNOWN_TYPE =
      malformed("unknown format type \"{1}\"", "Use {2}, and do not translate it.");
  static final Problem UNKNOWN_CURRENCY =
      malformed("the unknown currency {1}", "Use a code of ISO 4217, such as EUR.");
  static final Problem INVALID_STYLE =
      malformed(
          "unsupported {2} style \"{1}\"",
          "Use a predefined style, ::currency/EUR, or a DecimalFormat or SimpleDateFormat pattern.");
  static final Problem INVALID_CHOICE =
      malformed("a choice {1}", "Write its parts in ascending order, as in 0#none|1#one|1<more.");
  static final Problem INVALID_CASE =
      malformed("a {1} needs a selector and a text in braces here", "Write it as in other {text}.");
  static final Problem LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "\"{0}\" exceeds the limit of {1}",
          "Simplify the pattern, or write '{' to show a brace.");
  static final Problem MISSING_CHOICE_LIMIT =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has a choice whose last part, \"{1}\", has no limit and is never shown",
          "Start it with a number and # or <, as in 1<more.");
  static final Problem UNQUOTED_CHOICE_SYMBOL =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has {1} in the text of a choice, for which MessageFormat throws an exception on JDK 17",
          "Write '{1}', or move it out of the choice. Accessors show the text as it is meant.");
  static final Problem UNSUPPORTED_ICU_NUMBER_PATTERN =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has the number pattern \"{1}\", whose significant digits, rounding increment or padding only ICU knows",
          "Use a DecimalFormat pattern such as 0.00, and round the number in your code. Until then, accessors show such characters as text.");
  static final Problem MISSING_OTHER_CASE =
      new Problem(Rule.PLURAL_FORM, "\"{0}\" has a {1} without \"other\"", "Add it.");
  static final Problem UNKNOWN_CATEGORY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has a variant for \"{1}\", which is not a plural category",
          "Use zero, one, two, few, many, other, or a number as in =1. This variant is never shown.");
  static final Problem APOSTROPHE_HIDES_PLACEHOLDER =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has a lone apostrophe, which makes MessageFormat show {1} as literal text",
          "Write {2}. Accessors show the apostrophe and the argument.");
  static final Problem APOSTROPHE_DROPPED =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has a lone apostrophe, which MessageFormat treats as a quote and does not show",
          "Write {2}. Accessors show it.");

  private MessagePatternProblems() {}

  private static Problem malformed(String cause, String fix) {
    return new Problem(Rule.PLACEHOLDER_STYLE, "\"{0}\" cannot be formatted: " + cause, fix);
  }
}
