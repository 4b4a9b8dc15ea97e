package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with Android's resource files. */
final class AndroidResourceProblems {
  static final Problem WRONG_ROOT_ELEMENT =
      new Problem(
          Rule.SYNTAX,
          "its root is <{0}>, so it is no Android resource file",
          "Name a file whose root is <resources>, such as values/strings.xml.");
  static final Problem MISSING_NAME =
      new Problem(Rule.SYNTAX, "this <{0}> has no name", "Give it the attribute name.");
  static final Problem DUPLICATE_KEY =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also defined in {1}, on line {2}",
          "Delete one, since Android's build refuses both. Until then, the last one counts.");
  static final Problem UNESCAPED_APOSTROPHE =
      new Problem(
          Rule.APOSTROPHE,
          "\"{0}\" has an apostrophe that Android's build refuses",
          "Write \\', or put the text between double quotes.");
  static final Problem INVALID_UNICODE_ESCAPE =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" has \\u without four hexadecimal digits, which Android's build refuses",
          "Complete the escape, or write \\\\ for a backslash.");
  static final Problem UNEXPECTED_PLACEHOLDER =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" has a placeholder, but its base text takes no arguments",
          "Remove it. Until then, readers see it as it stands.");
  static final Problem UNKNOWN_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has the quantity \"{1}\", which Android's build refuses",
          "Use zero, one, two, few, many or other.");
  static final Problem DUPLICATE_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has the quantity \"{1}\" twice, which Android's build refuses",
          "Delete one. Until then, the last one counts.");
  static final Problem MISSING_OTHER_QUANTITY =
      new Problem(
          Rule.PLURAL_FORM,
          "\"{0}\" has no quantity \"other\", so Android throws for a number that it has no item for",
          "Add that item.");
  static final Problem INVALID_COUNT_DIRECTIVE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" names \"{1}\" as its count",
          "Give the position of an argument, from 1 to {2}. The last is a parameter of its own.");

  private AndroidResourceProblems() {}
}
