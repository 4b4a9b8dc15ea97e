package dev.l10ngen.core.usage.files;

import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.List;

/**
 * A project's own files below some folders, without its dependencies and build output.
 *
 * @param files the files that are not hidden, sorted
 * @param hiddenFiles the hidden files and the files in hidden folders, such as {@code .github}
 * @param absentPaths the parts of the project that are not checked out, such as an empty submodule
 */
public record ProjectFiles(List<Path> files, List<Path> hiddenFiles, List<Path> absentPaths) {
  /** Returns whether a file belongs to tests, judging by its path relative to a source folder. */
  public static boolean isTest(Path relativePath) {
    for (Path part : relativePath) {
      String name = Folders.stemOf(part);
      if (name.endsWith("Tests") || name.equals("test") || name.equals("tests")) {
        return true;
      }
    }
    return false;
  }
}
