package dev.l10ngen.core.override;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import java.nio.file.Path;
import java.util.List;

/** A folder of overrides, in the file system or on the class path. */
public interface OverrideLocation {
  /**
   * One file, which has not been read yet.
   *
   * @param version a value that is equal for as long as the file is unchanged
   */
  record Entry(Path path, Object version, FileSnapshot.Loader<InputFile> loader) {}

  /** Returns the path that findings about the whole folder have. */
  Path path();

  /**
   * Returns the files of a subfolder and of its locale folders, sorted by path.
   *
   * @param subfolder a relative path, which need not exist, or "" for this folder
   * @throws InvalidInputException if this folder itself is missing or cannot be read
   */
  List<Entry> list(String subfolder, FormatRegistry formats) throws InvalidInputException;

  /**
   * Returns whether a file is of a known format, and directly in {@code folder} or in one of its
   * locale folders.
   */
  static boolean belongsTo(Path folder, Path file, FormatRegistry formats) {
    return !Folders.nameOf(file).startsWith(".")
        && formats.formatOf(file).isPresent()
        && formats.localizationRootOf(file).equals(folder.toAbsolutePath().normalize());
  }
}
