package dev.l10ngen.gradle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.gradle.api.file.FileCollection;

/**
 * Represents files of the source folders as a task input. Declaring the files themselves would fail
 * any build in which another task writes to those folders, because the plugin cannot know that it
 * must depend on that task.
 */
final class FileDigests {
  private FileDigests() {}

  /** Returns the relative path and the digest of each file. */
  static List<String> of(FileCollection files) {
    List<String> digests = new ArrayList<>();
    files
        .getAsFileTree()
        .visit(
            it -> {
              if (!it.isDirectory()) {
                digests.add(it.getPath() + of(it.getFile().toPath()));
              }
            });
    return digests.stream().sorted().toList();
  }

  /** Returns the digest of a file's content, or "" if it cannot be read. */
  static String of(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException reportedByTheTask) {
      return "";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
