package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Reads a format's texts as overrides for a compiled table. The table that the methods receive has
 * its base entries, but no translated ones. {@link Locale#ROOT} stands for the texts at which every
 * locale's chain ends.
 */
public interface OverrideReader {
  /** Files that are read together, of which a later one overrides an earlier one. */
  record FileGroup(Locale locale, List<Path> files) {}

  /** Adds this platform's rules to a table that was loaded from a compiled class. */
  default StringTable restoreRules(StringTable stored) {
    return stored;
  }

  /** Returns whether a base file has the texts for all locales, as a bundle's root file does. */
  default boolean isRootFile(Path file, String fileName) {
    return false;
  }

  /** Returns whether a file that belongs to no table was probably meant to. */
  default boolean looksLikeTexts(Path file) {
    return true;
  }

  /** Returns whether a file that is cut off in the middle of a text is a syntax error. */
  default boolean detectsTruncation() {
    return true;
  }

  /**
   * Finds a table's files by their names.
   *
   * @param files this format's files in one folder and its locale folders, sorted by path
   */
  List<FileGroup> findFiles(String fileName, List<Path> files);

  /** Reads one group of files. Every entry is parsed as a translation of its base entry. */
  Outcome<List<Translation>> read(Locale locale, List<InputFile> files, StringTable table)
      throws InvalidInputException;

  /** Reads one text that has its placeholders, but none of a file's quotes and escapes. */
  Outcome<TableEntry> readText(Locale locale, SourceText key, SourceText text, StringTable table);

  /** Returns the language that texts of this locale are written in. */
  static Locale languageOf(Locale locale, StringTable table) {
    return locale.equals(Locale.ROOT) ? table.base().locale() : locale;
  }
}
