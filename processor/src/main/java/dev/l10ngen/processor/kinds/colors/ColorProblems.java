package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported while reading a colour palette. */
final class ColorProblems {
  static final Problem INVALID_COLOR_FORMAT =
      new Problem(Rule.SETUP, "colorFormat cannot be \"{0}\"", "Use rgba or argb.");
  static final Problem UNSUPPORTED_FILE_TYPE =
      new Problem(
          Rule.SETUP,
          "this file type is not supported as a colour palette",
          "Specify a .txt, .xml, .json or .clr file.");
  static final Problem CATALOG_INSTEAD_OF_PALETTE =
      new Problem(
          Rule.SETUP,
          "this is an asset catalog, not a palette",
          "Use xcassets, or @GenerateImages, which reads its colours too.");
  static final Problem MISSING_COLON =
      new Problem(
          Rule.SYNTAX,
          "this line has no colon between a name and a colour",
          "Write \"Name : rrggbb\", or start the line with # to make it a comment.");
  static final Problem FULL_WIDTH_COLON =
      new Problem(Rule.SYNTAX, "this is a full-width colon", "Write a plain colon.");
  static final Problem QUOTED_NAME =
      new Problem(Rule.SYNTAX, "the name {0} is in quotes", "Write it without them.");
  static final Problem MISSING_NAME =
      new Problem(Rule.SYNTAX, "the colour \"{0}\" has no name", "Give it one.");
  static final Problem INVALID_VALUE =
      new Problem(
          Rule.SYNTAX,
          "\"{0}\" has the value \"{1}\", which is neither a colour nor the name of one",
          "{2}A colour has six or eight hexadecimal digits, such as #33fe66.");
  static final Problem UNDEFINED_REFERENCE =
      new Problem(
          Rule.SYNTAX,
          "\"{0}\" refers to \"{1}\", which this file does not define",
          "{2}Define it here, or write the colour itself.");
  static final Problem REFERENCE_CYCLE =
      new Problem(
          Rule.SYNTAX,
          "these colours refer to each other in a cycle: {0}",
          "Give one of them a value.");
  static final Problem DUPLICATE_NAME =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" is also defined on line {1}; this later value wins",
          "Delete or rename one of them.");
  static final Problem UNEXPECTED_ROOT_ELEMENT =
      new Problem(
          Rule.SYNTAX,
          "the root element is <{0}>, but an Android colour file needs <resources>",
          "Specify a file such as res/values/colors.xml.");
  static final Problem INVALID_CLR_FILE =
      new Problem(
          Rule.SYNTAX,
          "this cannot be read as a macOS colour list: {0}",
          "Save the palette again from the Colors window of a current macOS.");
  static final Problem UNSUPPORTED_COLOR_SPACE =
      new Problem(
          Rule.SYNTAX,
          "\"{0}\" is neither an RGB nor a grey colour",
          "Convert it to sRGB in the Colors window.");

  private ColorProblems() {}
}
