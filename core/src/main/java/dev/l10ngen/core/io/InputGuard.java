package dev.l10ngen.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the input files of a run, so that {@link AtomicFileWriter} can refuse to write an
 * output over one of them. The current guard is thread-local, so that it need not be passed through
 * every stage.
 */
public final class InputGuard {
  private static final ThreadLocal<@Nullable InputGuard> CURRENT = new ThreadLocal<>();

  private final Set<Object> inputs = new HashSet<>();

  /**
   * Runs {@code work}, and protects the inputs that it or earlier work of this guard has read on
   * this thread.
   */
  public <T> T protectInputsOf(Supplier<T> work) {
    InputGuard outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Protects a file that has just been read. */
  public static void addInput(Path file) {
    InputGuard guard = CURRENT.get();
    if (guard != null) {
      guard.inputs.add(identityOf(file));
    }
  }

  /** Returns whether the file is an input, under this name or through a link. */
  static boolean isInput(Path file) {
    InputGuard guard = CURRENT.get();
    return guard != null && guard.inputs.contains(identityOf(file));
  }

  private static Object identityOf(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException absent) {
      return file;
    }
  }
}
