package dev.l10ngen.core.usage.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.PortablePath;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The paths that a Git repository tracks, read from its index as gitformat-index(5) describes. Git
 * tracks a file that was added by force, even if {@code .gitignore} matches it.
 *
 * @param trackedPaths the files and their folders, relative to {@code root} and with forward
 *     slashes
 * @param sparsePaths the tracked paths that a sparse checkout has left out
 */
record GitIndex(Path root, Set<String> trackedPaths, List<String> sparsePaths) {
  static final String GIT_FOLDER = ".git";

  private static final int SIGNATURE = 0x44495243;
  private static final int BYTES_BEFORE_FLAGS = 60;
  private static final int NAME_LENGTH_MASK = 0x0FFF;
  private static final int HAS_EXTENDED_FLAGS = 0x4000;
  private static final int SKIP_WORKTREE = 0x4000;
  private static final int PREFIX_COMPRESSED_VERSION = 4;

  /**
   * Reads the index of the work tree at {@code root}. Returns empty if it has none that is
   * readable.
   */
  static Optional<GitIndex> read(Path root) {
    try {
      Path gitFolder = root.resolve(GIT_FOLDER);
      if (Files.isRegularFile(gitFolder)) {
        // In a submodule or a linked work tree, this is a file that names the folder.
        gitFolder = root.resolve(Files.readString(gitFolder).replaceFirst("^gitdir:", "").strip());
      }
      // The index changes with every commit, so it is deliberately not recorded as a build input.
      Path file = gitFolder.resolve("index");
      return Files.isRegularFile(file) && Files.size(file) <= InputLimit.FILE_SIZE.max()
          ? parse(root, ByteBuffer.wrap(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | BufferUnderflowException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<GitIndex> parse(Path root, ByteBuffer in) {
    if (in.getInt() != SIGNATURE) {
      return Optional.empty();
    }
    boolean isPrefixCompressed = in.getInt() == PREFIX_COMPRESSED_VERSION;
    GitIndex index = new GitIndex(root, new HashSet<>(), new ArrayList<>());
    // Each character of this name is one byte, because prefixes are counted in bytes.
    String name = "";
    for (int remaining = in.getInt(); remaining > 0; remaining--) {
      int start = in.position();
      short flags = in.position(start + BYTES_BEFORE_FLAGS).getShort();
      boolean isSparse = (flags & HAS_EXTENDED_FLAGS) != 0 && (in.getShort() & SKIP_WORKTREE) != 0;
      String prefix = isPrefixCompressed ? name.substring(0, name.length() - readOffset(in)) : "";
      name = prefix + readUntilNul(in);
      if (name.isEmpty()
          || Math.min(name.length(), NAME_LENGTH_MASK) != (flags & NAME_LENGTH_MASK)) {
        // A split index has entries without names, and a SHA-256 repository has longer entries.
        return Optional.empty();
      }
      if (!isPrefixCompressed) {
        in.position(start + (in.position() - start + 7) / 8 * 8);
      }
      index.add(new String(name.getBytes(ISO_8859_1), UTF_8), isSparse);
    }
    return Optional.of(index);
  }

  private static int readOffset(ByteBuffer in) {
    int next = in.get();
    int value = next & 0x7F;
    while (next < 0) {
      next = in.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    }
    return value;
  }

  private static String readUntilNul(ByteBuffer in) {
    int start = in.position();
    int end = start;
    while (in.get(end) != 0) {
      end++;
    }
    byte[] name = new byte[end - start];
    in.get(name).position(end + 1);
    return new String(name, ISO_8859_1);
  }

  private void add(String path, boolean isSparse) {
    if (isSparse) {
      sparsePaths.add(path);
    }
    int end = path.length();
    while (end > 0 && trackedPaths.add(path.substring(0, end))) {
      end = path.lastIndexOf('/', end - 1);
    }
  }

  /** Returns whether Git tracks this file, or any file below this folder. */
  boolean tracks(Path path) {
    return path.equals(root)
        ? !trackedPaths.isEmpty()
        : trackedPaths.contains(PortablePath.relativize(root, path));
  }
}
