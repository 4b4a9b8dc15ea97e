package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;

/** Sorts and tidies a file, and loses nothing of it. */
public interface SourceFileFormatter {
  /** The new bytes; after an error, the file's own. */
  Outcome<byte[]> format(InputFile file) throws InvalidInputException;
}
