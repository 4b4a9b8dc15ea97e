package dev.l10ngen.core.usage.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.io.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * Finds the keys that an app's dependencies define or name, such as the messages of a framework
 * that the app overrides. A key counts only in its exact spelling, because a class path has
 * millions of names.
 */
final class DependencyScanner {
  private static final Set<String> TEXT_EXTENSIONS =
      Set.of(
          "properties xml txt json yml yaml html xhtml jsp tag tagx ftl ftlh vm jelly gsp tml fxml mf"
              .split(" "));
  private static final int MAX_ENTRY_SIZE = 8 << 20;

  private final Set<String> keys;
  private final Set<String> found = new HashSet<>();

  private DependencyScanner(Set<String> keys) {
    this.keys = keys;
  }

  /**
   * Returns those of the keys that the jars, Android archives and folders of the class path
   * contain.
   */
  static Set<String> findKeys(Set<String> keys, List<Path> classPath) {
    DependencyScanner scanner = new DependencyScanner(keys);
    for (Path entry : classPath) {
      try {
        if (Files.isDirectory(entry)) {
          scanner.scanFolder(entry);
        } else if (Files.isRegularFile(entry)) {
          scanner.scanArchive(entry);
        }
      } catch (IOException | UncheckedIOException | IllegalArgumentException notAnArchive) {
        // A class path can list other files, such as POMs, from which the app loads nothing either.
      }
    }
    return scanner.found;
  }

  private void scanFolder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          scanEntry(Folders.nameOf(file), in);
        }
      }
    }
  }

  private void scanArchive(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          // An Android archive keeps its code in a jar of its own.
          if (entry.getName().equals("classes.jar")) {
            scanNestedArchive(new ZipInputStream(in));
          } else {
            scanEntry(entry.getName(), in);
          }
        }
      }
    }
  }

  private void scanNestedArchive(ZipInputStream zip) throws IOException {
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      scanEntry(entry.getName(), zip);
    }
  }

  private void scanEntry(String name, InputStream in) throws IOException {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (extension.equals("class")) {
      ClassFileReader.readStrings(in).forEach(this::scanString);
    } else if (TEXT_EXTENSIONS.contains(extension)) {
      String text = new String(in.readNBytes(MAX_ENTRY_SIZE), UTF_8);
      scanString(text);
      if (extension.equals("properties")) {
        scanPropertyNames(text);
      }
    }
  }

  private void scanPropertyNames(String text) throws IOException {
    Properties properties = new Properties();
    // Loading throws for a malformed Unicode escape, and keys that need one are rare.
    properties.load(new StringReader(text.replace("\\u", "u")));
    properties.stringPropertyNames().stream().filter(keys::contains).forEach(found::add);
  }

  /**
   * Looks up the whole string, and each of its tokens that could be a key. A single word of a
   * longer text is prose.
   */
  private void scanString(String text) {
    addIfKey(text);
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      char c = end < text.length() ? text.charAt(end) : ' ';
      if (StringHashSet.foldLetterOrDigit(c) < 0 && c != '.' && c != '_' && c != '-') {
        boolean isProse = c == ' ' && text.startsWith(" ", start - 1);
        if (end > start && !isProse) {
          addIfKey(text.substring(start, end));
        }
        start = end + 1;
      }
    }
  }

  private void addIfKey(String token) {
    if (keys.contains(token)) {
      found.add(token);
    }
  }
}
