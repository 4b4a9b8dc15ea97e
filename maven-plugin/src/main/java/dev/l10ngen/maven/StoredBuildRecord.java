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

/**
 * The files that the processor read and wrote in one compilation, loaded from its build record. The
 * format is described in docs/contributing/build-record.md.
 */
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

  private StoredBuildRecord(Path file, Path classesDirectory, List<RecordEntry> entries) {
    this.file = file;
    this.classesDirectory = classesDirectory;
    this.entries = entries;

    this.knownPaths =
        entries.stream()
            .filter(entry -> entry.kind() != EntryKind.ABSENT)
            .map(RecordEntry::path)
            .collect(Collectors.toSet());
  }

  /**
   * Reads a record. One that is corrupt or has another format version gets no entries, and so
   * always counts as out of date.
   */
  static StoredBuildRecord read(Path file, Path classesDirectory) throws IOException {
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      return new StoredBuildRecord(file, classesDirectory, List.of());
    }
    try {
      return new StoredBuildRecord(
          file,
          classesDirectory,
          lines.stream().skip(1).map(StoredBuildRecord::parseEntry).toList());
    } catch (IllegalArgumentException | FileSystemNotFoundException corrupt) {
      return new StoredBuildRecord(file, classesDirectory, List.of());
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
        .filter(entry -> entry.kind() == EntryKind.OUTPUT)
        .map(RecordEntry::path)
        .toList();
  }

  /**
   * Returns the first difference between the record and the disk as a clause, such as "x has
   * changed", or empty if there is none.
   */
  Optional<String> findFirstChange() {
    if (outputs().isEmpty()) {
      return Optional.of("the last compilation left no usable record");
    }
    for (RecordEntry entry : entries) {
      try {
        Optional<String> change = findChange(entry);
        if (change.isPresent()) {
          return change;
        }
      } catch (IOException | UncheckedIOException e) {
        // Recompiling lets the processor report the cause and the fix.
        return Optional.of(entry.path() + " cannot be read");
      }
    }
    return Optional.empty();
  }

  private Optional<String> findChange(RecordEntry entry) throws IOException {
    Path path = entry.path();
    if (entry.kind() != EntryKind.ABSENT && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(path + " has been deleted");
    }
    return switch (entry.kind()) {
      case PRESENT -> Optional.empty();
      case FILE ->
          FileOperations.sha256(Files.readAllBytes(path)).equals(entry.digest())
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

  /**
   * Returns whether a class file is older than the record. The compiler writes classes after the
   * record, so that means the compilation failed.
   */
  private boolean isStaleClassFile(Path output) throws IOException {
    return FileOperations.nameOf(output).endsWith(".class")
        && Files.getLastModifiedTime(output).compareTo(Files.getLastModifiedTime(file)) < 0;
  }

  private Optional<String> findNewFile(Path folder, Predicate<String> nameFilter)
      throws IOException {
    for (Path child : FileOperations.listChildren(folder)) {
      if (nameFilter.test(FileOperations.nameOf(child))
          && !knownPaths.contains(child)
          && !isCompilerOutput(child)) {
        return Optional.of(child + " is new");
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether a path is output of the compiler. The processor also searches the classes
   * folder, and what the compiler adds there afterwards is not a new input.
   */
  private boolean isCompilerOutput(Path path) throws IOException {
    return path.startsWith(classesDirectory)
        && (path.equals(classesDirectory.resolve("META-INF"))
            || FileOperations.findFiles(path, "").stream()
                .allMatch(it -> FileOperations.nameOf(it).endsWith(".class")));
  }

  /**
   * Normalizes a file name for comparison, because the processor falls back to ignoring case, as
   * macOS does.
   */
  private static String foldCase(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
