package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files atomically through a temporary file, so that a failure leaves the old content
 * intact.
 */
public final class AtomicFileWriter {
  public static final Problem UNWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "this cannot be written: {0}",
          "Check the permissions and the free space. What was there is unchanged.");

  private AtomicFileWriter() {}

  /** Returns whether the file exists with exactly this content. */
  public static boolean hasContent(Path path, byte[] content) {
    try {
      return Files.size(path) == content.length && Arrays.equals(Files.readAllBytes(path), content);
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes the file unless it already has this content, and returns whether it was written. */
  public static boolean write(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, false);
  }

  /**
   * Writes a generated file like {@link #write(Path, byte[])}, but in place if permission is
   * denied. Xcode's script sandbox allows writing to an output file but not to its folder.
   */
  public static boolean writeOutput(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, true);
  }

  private static boolean write(Path path, byte[] content, boolean allowInPlace)
      throws InvalidInputException {
    if (hasContent(path, content)) {
      return false;
    }
    try {
      try {
        // Replacing the real path preserves a symbolic link.
        replaceAtomically(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
      } catch (FileSystemException e) {
        if (!allowInPlace || !isPermissionDenied(e)) {
          throw e;
        }
        Files.write(path, content);
      }
      return true;
    } catch (IOException e) {
      throw new InvalidInputException(
          UNWRITABLE.at(Position.of(path), InputFile.describeFailure(e)));
    }
  }

  private static boolean isPermissionDenied(FileSystemException e) {
    return e instanceof AccessDeniedException || "Operation not permitted".equals(e.getReason());
  }

  private static void replaceAtomically(Path target, byte[] content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a file");
    }
    if (exists) {
      // Access is checked first, because a rename would replace even a read-only file.
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
    }
    Path folder = Folders.parentOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path tempFile =
        folder.resolve(".l10ngen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel =
          FileChannel.open(tempFile, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(tempFile, Files.getPosixFilePermissions(target));
        }
        ByteBuffer remaining = ByteBuffer.wrap(content);
        while (remaining.hasRemaining()) {
          channel.write(remaining);
        }
        channel.force(false);
      }
      Files.move(tempFile, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(tempFile);
    }
  }
}
