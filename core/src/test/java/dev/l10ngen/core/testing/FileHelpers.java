package dev.l10ngen.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads, writes, finds and copies files for tests, without checked exceptions. */
public final class FileHelpers {
  private FileHelpers() {}

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String readString(Path file) {
    return new String(readBytes(file), UTF_8);
  }

  public static byte[] readBytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the files below {@code folder} whose paths end with {@code suffix}, sorted. */
  public static List<Path> findFiles(Path folder, String suffix) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(it -> Files.isRegularFile(it) && it.toString().endsWith(suffix))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Copies a folder's files into another folder. The copies are writable even if the originals are
   * not.
   */
  public static Path copyFolder(Path from, Path to) {
    findFiles(from, "").forEach(file -> write(to.resolve(from.relativize(file)), readBytes(file)));
    return to;
  }
}
