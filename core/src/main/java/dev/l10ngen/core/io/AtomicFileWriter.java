package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;

/**
 * Writes files atomically through a temporary file, so that a failure leaves the old content
 * intact. A replaced file keeps its permissions and its owner.
 */
public final class AtomicFileWriter {
  public static final Problem UNWRITABLE =
      new Problem(
          Rule.OUTPUT,
          "this cannot be written: {0}",
          "Check the permissions and the free space. What was there is unchanged.");
  private static final Problem OVERWRITES_INPUT =
      new Problem(
          Rule.OUTPUT,
          "this output is also an input",
          "Choose another output file. It was not changed.");

  /** What is being written, which decides how much care the old file needs. */
  private enum Content {
    OUTPUT,
    GENERATED_CODE,
    USERS_FILE
  }

  private AtomicFileWriter() {}

  /** Returns whether the file exists with exactly this content. */
  public static boolean hasContent(Path path, byte[] content) {
    try {
      return Files.size(path) == content.length && Arrays.equals(Files.readAllBytes(path), content);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Writes an output unless it already has this content, and returns whether it was written. It
   * refuses to replace an input of the run.
   */
  public static boolean write(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, Content.OUTPUT);
  }

  /**
   * Writes a generated file like {@link #write(Path, byte[])}, but in place if permission is
   * denied. Xcode's script sandbox allows writing to an output file but not to its folder.
   */
  public static boolean writeOutput(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, Content.GENERATED_CODE);
  }

  /**
   * Replaces one of the user's own files with an edited version, and refuses if its owner would
   * change.
   */
  public static boolean rewrite(Path path, byte[] content) throws InvalidInputException {
    return write(path, content, Content.USERS_FILE);
  }

  /**
   * Throws if {@link #rewrite} would be refused, so that a change to several files can stop before
   * the first.
   */
  public static void checkRewritable(Path path) throws InvalidInputException {
    try {
      Path target = path.toRealPath();
      checkReplaceable(target);
      try (TemporaryFile probe = TemporaryFile.createIn(Folders.parentOf(target))) {
        copyAttributes(target, probe.path(), Content.USERS_FILE);
      }
    } catch (IOException e) {
      throw unwritableError(path, e);
    }
  }

  /** Throws if the path is an input of the run. */
  public static void checkNotInput(Path path) throws InvalidInputException {
    if (InputGuard.isInput(path)) {
      throw new InvalidInputException(OVERWRITES_INPUT.at(Position.of(path)));
    }
  }

  private static boolean write(Path path, byte[] bytes, Content content)
      throws InvalidInputException {
    try {
      // Replacing the real path preserves a symbolic link.
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      TemporaryFile.removeLeftovers(Folders.parentOf(target));
      if (hasContent(path, bytes)) {
        return false;
      }
      if (content != Content.USERS_FILE) {
        checkNotInput(path);
      }
      try {
        replaceAtomically(target, bytes, content);
      } catch (FileSystemException e) {
        if (content != Content.GENERATED_CODE || !isPermissionDenied(e)) {
          throw e;
        }
        Files.write(path, bytes);
      }
      return true;
    } catch (IOException e) {
      throw unwritableError(path, e);
    }
  }

  private static InvalidInputException unwritableError(Path path, IOException e) {
    return new InvalidInputException(
        UNWRITABLE.at(Position.of(path), InputFile.describeFailure(e)));
  }

  private static boolean isPermissionDenied(FileSystemException e) {
    return e instanceof AccessDeniedException || "Operation not permitted".equals(e.getReason());
  }

  private static void checkReplaceable(Path target) throws IOException {
    if (!Files.isRegularFile(target)) {
      throw new IOException("it is not a file");
    }
    // A rename would replace even a read-only file.
    target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
  }

  private static void replaceAtomically(Path target, byte[] bytes, Content content)
      throws IOException {
    boolean exists = Files.exists(target);
    if (exists) {
      checkReplaceable(target);
    }
    Path folder = Folders.parentOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (TemporaryFile temporary = TemporaryFile.createIn(folder)) {
      if (exists) {
        copyAttributes(target, temporary.path(), content);
      }
      temporary.write(bytes);
      Files.move(temporary.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void copyAttributes(Path from, Path to, Content content) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes actual = view.readAttributes();
    view.setPermissions(wanted.permissions());
    try {
      if (!actual.group().equals(wanted.group())) {
        view.setGroup(wanted.group());
      }
      if (!actual.owner().equals(wanted.owner())) {
        view.setOwner(wanted.owner());
      }
    } catch (FileSystemException notPermitted) {
      // An output can be written again by anyone, but a user's file must not change hands.
      if (content == Content.USERS_FILE && !actual.owner().equals(wanted.owner())) {
        throw new IOException(
            "it belongs to "
                + wanted.owner().getName()
                + ", and a new file could not keep that owner",
            notPermitted);
      }
    }
  }
}
