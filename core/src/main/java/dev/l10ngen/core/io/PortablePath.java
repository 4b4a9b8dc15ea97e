package dev.l10ngen.core.io;

import java.nio.file.Path;
import java.util.Objects;

/** Paths as they are written into files that other machines read. */
public final class PortablePath {
  private PortablePath() {}

  /**
   * From the folder to the path, with forward slashes. A path in a jar starts at the jar's root.
   */
  public static String relativize(Path folder, Path path) {
    Path start = folder.toAbsolutePath().normalize();
    Path end = path.toAbsolutePath().normalize();
    boolean related =
        start.getFileSystem().equals(end.getFileSystem())
            && Objects.equals(start.getRoot(), end.getRoot());
    return (related ? start.relativize(end) : end)
        .toString()
        .replace(end.getFileSystem().getSeparator(), "/");
  }
}
