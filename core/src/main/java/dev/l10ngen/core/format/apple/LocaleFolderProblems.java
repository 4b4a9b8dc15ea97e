package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/** The problems that are reported about a table's {@code .lproj} folders. */
final class LocaleFolderProblems {

  static final Problem MISSING_BASE_LOCALE =
      new Problem(
          Rule.SETUP,
          "\"{0}\" has translations ({1}), but none for the base locale {2}",
          "Add {2}.lproj/{0}, or set baseLocale to one of those.");

  static final Problem INVALID_LOCALE =
      new Problem(
          Rule.UNKNOWN_LOCALE,
          "\"{0}\" is not a language tag, so this folder is skipped",
          "Name it like \"de.lproj\" or \"pt-BR.lproj\".");
  static final Problem DUPLICATE_LOCALE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "this folder and {0} are both for the locale {1}",
          "Merge the two folders. Until then, this one wins where both have a key.");

  private LocaleFolderProblems() {}
}
