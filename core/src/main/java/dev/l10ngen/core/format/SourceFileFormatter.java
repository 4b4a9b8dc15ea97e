package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;

/** Sorts and formats a localization file without losing any of its content. */
public interface SourceFileFormatter {
  /** Returns the formatted bytes, or the file's original bytes if it has an error. */
  Outcome<byte[]> format(InputFile file) throws InvalidInputException;
}
