package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import java.util.Set;

/** Removes entries and their comments from a file, and leaves every other character unchanged. */
public interface KeyRemover {
  /**
   * Returns the file's text without the given keys.
   *
   * @throws InvalidInputException if the file is not valid
   */
  String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException;

  /**
   * Returns the text to save in place of {@code original}, with any change that its encoding calls
   * for.
   */
  default String adaptToEncoding(InputFile original, String text) throws InvalidInputException {
    return text;
  }
}
