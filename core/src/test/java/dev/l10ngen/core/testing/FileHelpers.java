package dev.l10ngen.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files for tests. */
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

  /** Every file below the folder whose name ends so, sorted. */
  public static List<Path> findFiles(Path folder, String ending) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(it -> Files.isRegularFile(it) && it.toString().endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies what one folder holds into another, writable whatever the original was. */
  public static Path copyFolder(Path from, Path to) {
    findFiles(from, "").forEach(file -> write(to.resolve(from.relativize(file)), readBytes(file)));
    return to;
  }
}
