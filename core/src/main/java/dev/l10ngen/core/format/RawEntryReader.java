package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputFile;
import java.util.Map;
import java.util.Set;

/**
 * Reads the entries of a file as its platform would, to prove that rewriting the file has changed
 * no text.
 */
public interface RawEntryReader {
  /**
   * Returns each key's content, without comments or positions. Equal maps mean that the platform
   * shows the same texts.
   *
   * @throws InvalidInputException if the file is not valid
   */
  Map<String, Object> read(InputFile file) throws InvalidInputException;

  /** Returns whether removing {@code keys} of a table is meant to remove this entry. */
  default boolean isNamedBy(String entryKey, Set<String> keys) {
    return keys.contains(entryKey);
  }
}
