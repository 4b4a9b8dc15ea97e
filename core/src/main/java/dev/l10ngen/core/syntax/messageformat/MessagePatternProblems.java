package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with a pattern. The first argument is its key. */
final class MessagePatternProblems {
  static final Problem UNCLOSED_BRACE =
      malformed("a brace is never closed", "Close it, or write '{' to show it.");
  static final Problem INVALID_ARGUMENT_NUMBER =
      malformed("{1} has no argument's number", "Write the number, or '{' to show a brace.");
  static final Problem INVALID_ARGUMENT_NAME =
      malformed("this brace starts no argument", "Write its name, or '{' to show a brace.");
  static final Problem UNKNOWN_TYPE =
      malformed("\"{1}\" is no type that L10nGen knows", "Use {2}, and do not translate it.");
  static final Problem INVALID_STYLE =
      malformed(
          "\"{1}\" is no style of {2} that L10nGen knows",
          "Use a style's name, or a pattern of DecimalFormat or SimpleDateFormat.");
  static final Problem INVALID_CHOICE =
      malformed("a choice {1}", "Write its parts in rising order, as in 0#none|1#one|1<more.");
  static final Problem INVALID_CASE =
      malformed("a {1} needs a selector and a text in braces here", "Write it as in other {text}.");
  static final Problem LIMIT_EXCEEDED =
      malformed("it is past the limit of {1}", "Make it simpler.");
  static final Problem MISSING_CHOICE_LIMIT =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has a choice whose last part, \"{1}\", has no limit and is never shown",
          "Start it with a number and # or <, as in 1<more.");
  static final Problem MISSING_OTHER_CASE =
      new Problem(Rule.PLURAL_FORM, "\"{0}\" has a {1} without \"other\"", "Add it.");
  static final Problem UNKNOWN_CATEGORY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has a variant for \"{1}\", which is no plural category",
          "Use zero, one, two, few, many, other, or a number as in =1. Nobody sees this one.");
  static final Problem APOSTROPHE_HIDES_PLACEHOLDER =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has a lone apostrophe, which makes MessageFormat show {1} as it stands",
          "Write {2}. Accessors show the apostrophe and the argument.");
  static final Problem APOSTROPHE_DROPPED =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has a lone apostrophe, which MessageFormat takes for a quote and does not show",
          "Write {2}. Accessors show it.");

  private MessagePatternProblems() {}

  private static Problem malformed(String cause, String fix) {
    return new Problem(Rule.PLACEHOLDER_STYLE, "\"{0}\" cannot be formatted: " + cause, fix);
  }
}
