package dev.l10ngen.core.io;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Records the files that a run read, looked for and wrote, so that a build tool can tell when to
 * run it again. The current log is thread-local, so that it need not be passed through every stage
 * to the classes that access files.
 */
public final class FileAccessLog {
  private static final ThreadLocal<@Nullable FileAccessLog> CURRENT = new ThreadLocal<>();

  /** The state in which the run found or left a path. */
  public enum PathState {
    /** A file that was read. The entry has the digest of its content. */
    FILE,
    /** A folder that was listed. Each of its children has a {@code PRESENT} entry. */
    FOLDER,
    /** A file or folder that exists. */
    PRESENT,
    /**
     * A name that does not exist in any letter case, apart from the paths that have a {@code
     * PRESENT} entry.
     */
    ABSENT,
    /** A file that the run generated, which is stale once an input changes. */
    OUTPUT
  }

  /** One recorded path. {@code digest} is empty, except for a {@code FILE}. */
  public record Entry(PathState state, Path path, String digest) {}

  private final Set<Entry> entries = new LinkedHashSet<>();

  /** Runs {@code work}, and records the file accesses that it performs on this thread. */
  public void recordDuring(Runnable work) {
    CURRENT.set(this);
    try {
      work.run();
    } finally {
      CURRENT.remove();
    }
  }

  /**
   * Applies {@code work} to each part on several threads, and records their file accesses in this
   * thread's log.
   */
  public static <T, R> List<R> mapInParallel(List<T> parts, Function<T, R> work) {
    FileAccessLog log = CURRENT.get();
    List<FileAccessLog> partLogs = parts.stream().map(part -> new FileAccessLog()).toList();
    List<R> results =
        IntStream.range(0, parts.size())
            .parallel()
            .mapToObj(
                i -> {
                  FileAccessLog outer = CURRENT.get();
                  CURRENT.set(log == null ? null : partLogs.get(i));
                  try {
                    return work.apply(parts.get(i));
                  } finally {
                    CURRENT.set(outer);
                  }
                })
            .toList();
    if (log != null) {
      partLogs.forEach(partLog -> log.entries.addAll(partLog.entries));
    }
    return results;
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  public static void recordPath(PathState kind, Path path) {
    add(kind, path, () -> "");
  }

  static void recordNoOtherMatch(Path folder, String name) {
    try {
      recordPath(PathState.ABSENT, folder.resolve(name));
    } catch (InvalidPathException e) {
      recordPath(PathState.FOLDER, folder);
    }
  }

  public static void recordContent(Path file, byte[] bytes) {
    add(PathState.FILE, file, () -> Sha256.hex(bytes));
  }

  /** Records the content of a file that something else reads, such as the compiler. */
  public static void recordContent(Path file) {
    add(PathState.FILE, file, () -> digest(file));
  }

  private static void add(PathState kind, Path path, Supplier<String> digest) {
    FileAccessLog log = CURRENT.get();
    // Paths inside a jar are skipped, because the code that opens the jar records it as a whole.
    if (log != null && path.getFileSystem().equals(FileSystems.getDefault())) {
      log.entries.add(new Entry(kind, path.toAbsolutePath().normalize(), digest.get()));
    }
  }

  private static String digest(Path file) {
    try {
      return Sha256.hex(Files.readAllBytes(file));
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
