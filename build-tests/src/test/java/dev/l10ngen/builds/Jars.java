package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a jar holds. */
final class Jars {
  private Jars() {}

  static List<String> files(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  static String text(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertWithMessage("%s in %s", name, jar).that(zip.getEntry(name)).isNotNull();
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  /** The files whose names start so, one after the other. */
  static String texts(Path jar, String start) {
    try {
      StringBuilder all = new StringBuilder();
      for (String name : files(jar)) {
        all.append(name.startsWith(start) ? text(jar, name) : "");
      }
      return all.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
