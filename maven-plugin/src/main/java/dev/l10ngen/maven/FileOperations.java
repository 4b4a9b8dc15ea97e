package dev.l10ngen.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** File system helpers that treat a missing file or folder as empty. */
final class FileOperations {
  private FileOperations() {}

  /** Returns every file at or below {@code path} whose name ends with {@code suffix}. */
  static List<Path> findFiles(Path path, String suffix) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(path)) {
      return paths.filter(it -> nameOf(it).endsWith(suffix) && Files.isRegularFile(it)).toList();
    }
  }

  static List<Path> listChildren(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  /** Deletes a file, and the folders below {@code root} that this leaves empty. */
  static void deleteWithEmptyParents(Path file, Path root) throws IOException {
    Files.deleteIfExists(file);
    Path folder = parentOf(file);
    if (folder.startsWith(root) && !folder.equals(root) && listChildren(folder).isEmpty()) {
      deleteWithEmptyParents(folder, root);
    }
  }

  static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  static String nameOf(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("SHA-256 is not available", e);
    }
  }
}
