package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists and reads the files in a jar. */
final class JarContents {
  private JarContents() {}

  static List<String> listFiles(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  static String readText(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertWithMessage("%s in %s", name, jar).that(zip.getEntry(name)).isNotNull();
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  /** Returns the concatenated content of the files whose names start with {@code prefix}. */
  static String readAllWithPrefix(Path jar, String prefix) {
    try {
      StringBuilder all = new StringBuilder();
      for (String name : listFiles(jar)) {
        all.append(name.startsWith(prefix) ? readText(jar, name) : "");
      }
      return all.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
