package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;

/** Describes two files or folders for one locale, such as {@code _he} and {@code _iw}. */
public final class SameLocaleFiles {
  private static final Problem DIFFERENT_TEXTS =
      new Problem(
          Rule.DUPLICATE_KEY,
          "{0} and {1} are for the same locale, but have different texts",
          "Merge the two. Until then, accessors and checks take the texts of {1}.");

  private SameLocaleFiles() {}

  /** Returns the cause of the findings about each key that both define differently. */
  public static Finding conflict(Path overridden, Path winner) {
    return DIFFERENT_TEXTS.at(
        Position.of(overridden), Folders.nameOf(overridden), Folders.nameOf(winner));
  }
}
