package dev.l10ngen.core.io;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a run learned from the disk and left on it, so that a build tool can tell when to run it
 * again. The classes that touch files report here, which spares every stage from passing a log on.
 */
public final class FileAccessLog {
  private static final ThreadLocal<@Nullable FileAccessLog> CURRENT = new ThreadLocal<>();

  /** What is known of a path. */
  public enum PathState {
    /** A file with the content of the digest. */
    FILE,
    /** A folder that holds nothing but what is {@code PRESENT}. */
    FOLDER,
    PRESENT,
    /** Nothing of this name in any letter case, but what is {@code PRESENT}. */
    ABSENT,
    /** A file that the run made, and that is of no use once an input has changed. */
    OUTPUT
  }

  /** {@code digest} is empty, except for a {@code FILE}. */
  public record Entry(PathState kind, Path path, String digest) {}

  private final Set<Entry> entries = new LinkedHashSet<>();

  /** Logs what the work does on this thread. */
  public void recordDuring(Runnable work) {
    CURRENT.set(this);
    try {
      work.run();
    } finally {
      CURRENT.remove();
    }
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
    } catch (InvalidPathException unspellable) {
      recordPath(PathState.FOLDER, folder);
    }
  }

  public static void recordContent(Path file, byte[] bytes) {
    add(PathState.FILE, file, () -> Sha256.hex(bytes));
  }

  /** For a file that something else reads, such as the compiler. */
  public static void recordContent(Path file) {
    add(PathState.FILE, file, () -> digest(file));
  }

  private static void add(PathState kind, Path path, Supplier<String> digest) {
    FileAccessLog log = CURRENT.get();
    // A jar is logged whole by whoever opens it.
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
