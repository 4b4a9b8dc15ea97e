package dev.l10ngen.core.io;

import java.nio.file.Path;
import java.util.Objects;

/** Formats paths for files that are shared between machines, such as baselines. */
public final class PortablePath {
  private PortablePath() {}

  /**
   * Returns {@code path} relative to {@code folder}, with forward slashes. A path in a jar starts
   * at the jar's root.
   */
  public static String relativize(Path folder, Path path) {
    Path start = folder.toAbsolutePath().normalize();
    Path end = path.toAbsolutePath().normalize();
    boolean haveSameRoot =
        start.getFileSystem().equals(end.getFileSystem())
            && Objects.equals(start.getRoot(), end.getRoot());
    return (haveSameRoot ? start.relativize(end) : end)
        .toString()
        .replace(end.getFileSystem().getSeparator(), "/");
  }
}
