package dev.l10ngen.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden file to which new content is written before it replaces the target. It stays locked
 * while it is in use, which tells it from one that a killed run has left behind.
 */
record TemporaryFile(Path path, FileChannel channel) implements AutoCloseable {
  private static final String PREFIX = ".l10ngen-";
  private static final Duration TIME_TO_LOCK = Duration.ofSeconds(10);

  static TemporaryFile createIn(Path folder) throws IOException {
    Path path = folder.resolve(PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    tryLock(channel);
    return new TemporaryFile(path, channel);
  }

  void write(byte[] content) throws IOException {
    ByteBuffer remaining = ByteBuffer.wrap(content);
    while (remaining.hasRemaining()) {
      channel.write(remaining);
    }
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(path);
    }
  }

  /** Deletes the temporary files in a folder that no running process is writing. */
  static void removeLeftovers(Path folder) {
    DirectoryStream.Filter<Path> isOurs =
        path ->
            Folders.nameOf(path).startsWith(PREFIX)
                && Folders.nameOf(path).substring(PREFIX.length()).matches("[0-9a-f]{1,16}");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, isOurs)) {
      for (Path file : files) {
        if (isLeftover(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A leftover that cannot be removed does no harm, so it must not fail the write.
    }
  }

  private static boolean isLeftover(Path file) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    // An empty file may have been created just now, by a run that has yet to lock it.
    boolean isNew =
        attributes.size() == 0
            && attributes.lastModifiedTime().toInstant().isAfter(Instant.now().minus(TIME_TO_LOCK));
    if (!attributes.isRegularFile() || isNew) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      return tryLock(channel);
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException lockedOrUnsupported) {
      return false;
    }
  }
}
