package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** What can be wrong with a catalog. */
final class AssetCatalogProblems {
  static final Problem NOT_A_FOLDER =
      new Problem(
          Rule.SETUP, "this is not a folder", "Name an .xcassets catalog or a folder of pictures.");
  static final Problem MISSING_FILE =
      new Problem(
          Rule.MISSING_ASSET_FILE,
          "\"{0}\" names the file \"{1}\", which is not there",
          "{2}Add the file, or remove it from the set.");
  static final Problem INVALID_COLOR_COMPONENT =
      new Problem(
          Rule.SYNTAX,
          "the {0} of this colour is \"{1}\", which is not a component",
          "Write a fraction (\"0.500\"), a number up to 255 (\"128\") or hex (\"0x80\").");
  static final Problem UNKNOWN_COLOR_SPACE =
      new Problem(
          Rule.SYNTAX,
          "the colour space \"{0}\" is unknown",
          "Choose sRGB or Display P3 in Xcode.");
  static final Problem INVALID_SCALE =
      new Problem(Rule.SYNTAX, "\"{0}\" is not a scale", "Write 1x, 2x or 3x.");

  private AssetCatalogProblems() {}
}
