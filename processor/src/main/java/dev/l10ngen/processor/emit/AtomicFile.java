package dev.l10ngen.processor.emit;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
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
public final class AtomicFile {
  public static final Problem UNWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "this cannot be written: {0}",
          "Check the permissions and the free space. What was there is unchanged.");

  private AtomicFile() {}

  /** Whether the file exists with exactly this content. */
  public static boolean holds(Path path, byte[] content) {
    try {
      return Files.size(path) == content.length && Arrays.equals(Files.readAllBytes(path), content);
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes the file, unless it already has this content, and says whether it did. */
  public static boolean write(Path path, byte[] content) throws Refusal {
    return write(path, content, false);
  }

  /**
   * The same for a generated file. Xcode's script sandbox lets us write that file but not its
   * folder, so there it is written in place.
   */
  public static boolean writeOutput(Path path, byte[] content) throws Refusal {
    return write(path, content, true);
  }

  private static boolean write(Path path, byte[] content, boolean orInPlace) throws Refusal {
    if (holds(path, content)) {
      return false;
    }
    try {
      try {
        // The real path, so that a symbolic link stays one.
        replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
      } catch (FileSystemException e) {
        if (!orInPlace || !isForbidden(e)) {
          throw e;
        }
        Files.write(path, content);
      }
      return true;
    } catch (IOException e) {
      throw new Refusal(UNWRITABLE.at(Position.of(path), InputFile.causeOf(e)));
    }
  }

  private static boolean isForbidden(FileSystemException e) {
    return e instanceof AccessDeniedException || "Operation not permitted".equals(e.getReason());
  }

  private static void replace(Path target, byte[] content) throws IOException {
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
