package dev.l10ngen.core.settings;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a setting that lists paths with commas between them. A path can have a comma too, as in
 * {@code /srv/Acme, Inc/src}, and a build tool that fills in the project's folder cannot escape it.
 * So a comma belongs to a path if a file or folder has that name.
 */
public final class PathList {
  private PathList() {}

  /** Returns the paths as they are written. Relative ones are looked for in {@code baseFolder}. */
  public static List<String> split(String text, Path baseFolder) {
    List<String> paths = new ArrayList<>();
    int start = 0;
    int next = 0;
    while (start < text.length()) {
      int comma = text.indexOf(',', next);
      int end = comma < 0 ? text.length() : comma;
      int endOfName = comma < 0 ? -1 : findEndOfExistingName(text, start, comma, baseFolder);
      if (endOfName >= 0) {
        next = endOfName;
      } else {
        paths.add(text.substring(start, end).strip());
        start = end + 1;
        next = start;
      }
    }
    paths.removeIf(String::isEmpty);
    return paths;
  }

  /**
   * Returns the end of the longest name that contains this comma and exists, or -1 if there is
   * none.
   */
  private static int findEndOfExistingName(String text, int start, int comma, Path baseFolder) {
    int limit = comma;
    while (limit < text.length()
        && text.charAt(limit) != '/'
        && text.charAt(limit) != File.separatorChar) {
      limit++;
    }
    for (int end = limit; end > comma; end = text.lastIndexOf(',', end - 1)) {
      if (exists(baseFolder, text.substring(start, end).strip())) {
        return end;
      }
    }
    return -1;
  }

  private static boolean exists(Path baseFolder, String path) {
    try {
      return Files.exists(baseFolder.resolve(path).toAbsolutePath().normalize());
    } catch (InvalidPathException reportedByTheCaller) {
      return false;
    }
  }
}
