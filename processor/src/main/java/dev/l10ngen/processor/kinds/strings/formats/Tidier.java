package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;

/** Sorts and tidies a file, and loses nothing of it. */
public interface Tidier {
  /** The new bytes; after an error, the file's own. */
  Outcome<byte[]> tidy(InputFile file) throws Refusal;
}
