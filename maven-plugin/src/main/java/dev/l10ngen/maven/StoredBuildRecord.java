package dev.l10ngen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the processor saw and made in one compilation. docs/build-tools.md has the format. */
final class StoredBuildRecord {
  private static final String HEADER = "l10ngen-record 1";

  private enum EntryKind {
    FILE,
    FOLDER,
    PRESENT,
    ABSENT,
    OUTPUT
  }

  private record RecordEntry(EntryKind kind, Path path, String digest) {}

  private final Path file;
  private final Path classesDirectory;
  private final List<RecordEntry> entries;
  private final Set<Path> knownPaths;

  private StoredBuildRecord(Path file, Path classes, List<RecordEntry> facts) {
    this.file = file;
    this.classesDirectory = classes;
    this.entries = facts;

    this.knownPaths =
        facts.stream()
            .filter(fact -> fact.kind() != EntryKind.ABSENT)
            .map(RecordEntry::path)
            .collect(Collectors.toSet());
  }

  /** A record that is damaged or of another version says nothing, and so never holds. */
  static StoredBuildRecord read(Path file, Path classes) throws IOException {
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      return new StoredBuildRecord(file, classes, List.of());
    }
    try {
      return new StoredBuildRecord(
          file, classes, lines.stream().skip(1).map(StoredBuildRecord::parseEntry).toList());
    } catch (IllegalArgumentException | FileSystemNotFoundException damaged) {
      return new StoredBuildRecord(file, classes, List.of());
    }
  }

  private static RecordEntry parseEntry(String line) {
    String[] fields = (line + "  ").split(" ", -1);
    return new RecordEntry(EntryKind.valueOf(fields[0]), Path.of(URI.create(fields[1])), fields[2]);
  }

  Path file() {
    return file;
  }

  List<Path> outputs() {
    return entries.stream()
        .filter(fact -> fact.kind() == EntryKind.OUTPUT)
        .map(RecordEntry::path)
        .toList();
  }

  /** The first thing that is no longer as recorded, as a clause. */
  Optional<String> findFirstChange() {
    if (outputs().isEmpty()) {
      return Optional.of("the last compilation left no usable record");
    }
    for (RecordEntry fact : entries) {
      try {
        Optional<String> change = findChange(fact);
        if (change.isPresent()) {
          return change;
        }
      } catch (IOException | UncheckedIOException e) {
        // The processor will say what is wrong, and what to do.
        return Optional.of(fact.path() + " cannot be read");
      }
    }
    return Optional.empty();
  }

  private Optional<String> findChange(RecordEntry fact) throws IOException {
    Path path = fact.path();
    if (fact.kind() != EntryKind.ABSENT && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(path + " is gone");
    }
    return switch (fact.kind()) {
      case PRESENT -> Optional.empty();
      case FILE ->
          FileOperations.sha256(Files.readAllBytes(path)).equals(fact.digest())
              ? Optional.empty()
              : Optional.of(path + " has changed");
      case FOLDER -> findNewFile(path, name -> !name.startsWith("."));
      case ABSENT ->
          findNewFile(
              FileOperations.parentOf(path),
              name -> foldCase(name).equals(foldCase(FileOperations.nameOf(path))));
      case OUTPUT ->
          isStaleClassFile(path)
              ? Optional.of(path + " is from an earlier compilation")
              : Optional.empty();
    };
  }

  /** The compiler writes classes after the record, unless it meets an error. */
  private boolean isStaleClassFile(Path output) throws IOException {
    return FileOperations.nameOf(output).endsWith(".class")
        && Files.getLastModifiedTime(output).compareTo(Files.getLastModifiedTime(file)) < 0;
  }

  private Optional<String> findNewFile(Path folder, Predicate<String> wanted) throws IOException {
    for (Path child : FileOperations.listChildren(folder)) {
      if (wanted.test(FileOperations.nameOf(child))
          && !knownPaths.contains(child)
          && !isCompilerOutput(child)) {
        return Optional.of(child + " is new");
      }
    }
    return Optional.empty();
  }

  /** The processor also searches the classes' folder, which fills up after it has run. */
  private boolean isCompilerOutput(Path path) throws IOException {
    return path.startsWith(classesDirectory)
        && (path.equals(classesDirectory.resolve("META-INF"))
            || FileOperations.findFiles(path, "").stream()
                .allMatch(it -> FileOperations.nameOf(it).endsWith(".class")));
  }

  /** The processor ignores letter case if need be, as a Mac does. */
  private static String foldCase(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
