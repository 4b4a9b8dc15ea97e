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

/** Replaces a user's file whole or not at all. */
public final class AtomicFileWriter {
  public static final Problem UNWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "this cannot be written: {0}",
          "Check the permissions and the free space. What was there is unchanged.");

  private AtomicFileWriter() {}

  /** Whether the file exists with exactly this content. */
  public static boolean hasContent(Path path, byte[] content) {
    try {
      return Files.size(path) == content.length && Arrays.equals(Files.readAllBytes(path), content);
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes the file, unless it already has this content, and says whether it did. */
  public static boolean write(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, false);
  }

  /**
   * The same for a generated file. Xcode's script sandbox lets us write that file but not its
   * folder, so there it is written in place.
   */
  public static boolean writeOutput(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, true);
  }

  private static boolean write(Path path, byte[] content, boolean orInPlace)
      throws InvalidInputException {
    if (hasContent(path, content)) {
      return false;
    }
    try {
      try {
        // The real path, so that a symbolic link stays one.
        replaceAtomically(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
      } catch (FileSystemException e) {
        if (!orInPlace || !isPermissionDenied(e)) {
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
      // A rename would replace even a file that its owner has protected.
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
    }
    Path folder = Folders.parentOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(".l10ngen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        ByteBuffer remaining = ByteBuffer.wrap(content);
        while (remaining.hasRemaining()) {
          channel.write(remaining);
        }
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
