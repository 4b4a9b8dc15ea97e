package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported for Android resource files. */
final class AndroidResourceProblems {
  static final Problem WRONG_ROOT_ELEMENT =
      new Problem(
          Rule.SYNTAX,
          "not an Android resource file: the root element is <{0}>",
          "Specify a file whose root element is <resources>, such as values/strings.xml.");
  static final Problem EMPTY_FILE =
      new Problem(
          Rule.SYNTAX,
          "this resource file is empty",
          "Restore it, or write <resources/> if it has no texts.");
  static final Problem MISSING_NAME =
      new Problem(Rule.SYNTAX, "this <{0}> has no name", "Add a name attribute.");
  static final Problem DUPLICATE_KEY =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also defined in {1}, on line {2}",
          "Delete one, because the Android build rejects duplicates. Until then, the last one is used.");
  static final Problem UNESCAPED_APOSTROPHE =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has an unescaped apostrophe, which the Android build rejects",
          "Write \\', or put the text between double quotes.");
  static final Problem INVALID_UNICODE_ESCAPE =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" has \\u without four hexadecimal digits, which the Android build rejects",
          "Complete the escape, or write \\\\ for a backslash.");
  static final Problem VANISHING_QUOTES =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has an unescaped quotation mark, which Android does not show",
          "Write \\\", or the quotation marks of the language.");

  static final Problem BACKSLASH_FOR_QUOTE =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" shows a backslash, and loses an unescaped quotation mark",
          "Write each quotation mark as \\\", with one backslash.");

  static final String MISSPELLED_PLURALS = "plural";

  static final Problem PLURAL_ELEMENT =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" is a <plural>, which the Android build rejects",
          "Write <plurals>. Until then, it is read as one.");

  static final Problem UNKNOWN_ITEM_ELEMENT =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has a <{1}>, which the Android build rejects",
          "Write <item>. Until then, that variant is skipped.");

  static final Problem UNEXPECTED_PLACEHOLDER =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has a placeholder, but its base text takes no arguments",
          "Remove the placeholder. Until then, it is shown as literal text.");
  static final Problem UNKNOWN_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has the unknown quantity \"{1}\", which the Android build rejects",
          "Use zero, one, two, few, many or other.");
  static final Problem DUPLICATE_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has the quantity \"{1}\" twice, which the Android build rejects",
          "Delete one. Until then, the last one is used.");
  static final Problem MISSING_OTHER_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has no quantity \"other\", so Android throws an exception for a number that matches no item",
          "Add an <item quantity=\"other\">.");
  static final Problem INVALID_COUNT_DIRECTIVE =
      new Problem(
          Rule.DIRECTIVE,
          "invalid argument position \"{1}\" in the l10ngen:count directive of \"{0}\"",
          "Specify an argument position from 1 to {2}. The last one adds a separate parameter for the count.");

  private AndroidResourceProblems() {}
}
