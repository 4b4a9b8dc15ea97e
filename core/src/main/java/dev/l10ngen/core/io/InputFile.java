package dev.l10ngen.core.io;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bytes of an input file, which can be decoded to text. Oversized files and Git LFS pointers
 * are rejected when reading, and merge conflicts when decoding.
 */
public final class InputFile {
  private static final Pattern CONFLICT_START = Pattern.compile("^<{7}( |$)", Pattern.MULTILINE);
  private static final String LFS_POINTER_PREFIX = "version https://git-lfs.";

  private final Path path;
  private final byte[] bytes;
  private final Optional<Charset> legacyEncoding;

  /** Wraps a file's bytes. {@code legacyEncoding} is used only if they are not Unicode. */
  public InputFile(Path path, byte[] bytes, Optional<Charset> legacyEncoding) {
    this.path = path;
    this.bytes = bytes;
    this.legacyEncoding = legacyEncoding;
  }

  /** Reads an input, which no output of the run may then replace. */
  public static InputFile read(Path path, Optional<Charset> legacyEncoding)
      throws InvalidInputException {
    InputGuard.addInput(path);
    return readUnprotected(path, legacyEncoding);
  }

  /** Reads an entry of an archive, which findings refer to as {@code path}. */
  public static InputFile read(Path path, InputStream in)
      throws IOException, InvalidInputException {
    byte[] bytes = in.readNBytes(InputLimit.FILE_SIZE.max() + 1);
    InputLimit.FILE_SIZE.check(bytes.length, Position.of(path));
    return new InputFile(path, bytes, Optional.empty());
  }

  /** Reads a file that may be an earlier run's output, such as a baseline or a source file. */
  public static InputFile readUnprotected(Path path, Optional<Charset> legacyEncoding)
      throws InvalidInputException {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new InvalidInputException(
            InputProblems.UNREADABLE.at(Position.of(path), "it is not a file"));
      }
      InputLimit.FILE_SIZE.check(Files.size(path), Position.of(path));
      InputFile file = new InputFile(path, Files.readAllBytes(path), legacyEncoding);
      FileAccessLog.recordContent(path, file.bytes);
      if (file.startsWith(LFS_POINTER_PREFIX)) {
        throw new InvalidInputException(InputProblems.LFS_POINTER.at(Position.of(path)));
      }
      return file;
    } catch (IOException e) {
      throw unreadableError(path, e);
    }
  }

  public static InvalidInputException unreadableError(Path path, IOException e) {
    return new InvalidInputException(
        InputProblems.UNREADABLE.at(Position.of(path), describeFailure(e)));
  }

  /** Describes why a file operation failed, in words rather than as an exception's class name. */
  public static String describeFailure(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  public InputFile withLegacyEncoding(Optional<Charset> otherLegacyEncoding) {
    return new InputFile(path, bytes, otherLegacyEncoding);
  }

  /**
   * Returns a copy that is decoded with {@code defaultEncoding} if it is not Unicode and the user
   * has specified no encoding.
   */
  public InputFile withDefaultLegacyEncoding(Charset defaultEncoding) {
    return withLegacyEncoding(legacyEncoding.or(() -> Optional.of(defaultEncoding)));
  }

  /** Returns the file as it would be read if it had this content. */
  public InputFile withBytes(byte[] newBytes) {
    return new InputFile(path, newBytes, legacyEncoding);
  }

  public boolean hasLegacyEncoding() {
    return legacyEncoding.isPresent();
  }

  public Path path() {
    return path;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public boolean startsWith(String ascii) {
    int length = Math.min(bytes.length, ascii.length());
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1).equals(ascii);
  }

  public FileEncoding encoding() {
    return FileEncoding.detect(bytes, legacyEncoding);
  }

  public SourceFile decode() throws InvalidInputException {
    SourceFile source = encoding().decode(path, bytes);
    // Conflict markers are detected here, because a parser would accept them inside a text or
    // comment.
    if (source.content().contains("<<<<<<<")) {
      Matcher marker = CONFLICT_START.matcher(source.content());
      if (marker.find()) {
        throw new InvalidInputException(
            InputProblems.MERGE_CONFLICT.at(source.positionAt(marker.start())));
      }
    }
    return source;
  }
}
