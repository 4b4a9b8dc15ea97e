package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported while reading an asset catalog. */
final class AssetCatalogProblems {
  static final Problem NOT_A_FOLDER =
      new Problem(
          Rule.SETUP,
          "this is not a folder",
          "Specify an .xcassets catalog or a folder of images.");
  static final Problem MISSING_FILE =
      new Problem(
          Rule.MISSING_ASSET_FILE,
          "\"{0}\" refers to the file \"{1}\", which does not exist",
          "{2}Add the file, or remove it from the set.");
  static final Problem INVALID_COLOR_COMPONENT =
      new Problem(
          Rule.SYNTAX,
          "the {0} of this colour is \"{1}\", which is not a valid colour component",
          "Write a fraction (\"0.500\"), a number up to 255 (\"128\") or hex (\"0x80\").");
  static final Problem UNKNOWN_COLOR_SPACE =
      new Problem(
          Rule.SYNTAX,
          "the colour space \"{0}\" is unknown",
          "Choose sRGB or Display P3 in Xcode.");
  static final Problem INVALID_SCALE =
      new Problem(Rule.SYNTAX, "invalid scale \"{0}\"", "Write 1x, 2x or 3x.");

  private AssetCatalogProblems() {}
}
