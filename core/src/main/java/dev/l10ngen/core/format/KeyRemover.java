package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.Set;

/** Takes entries out of a file, with their comments, and leaves every other character. */
public interface KeyRemover {
  /** The file's text without these keys. A file that is not sound is refused. */
  String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException;
}
