package dev.l10ngen.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Loads a compiled table file from {@code META-INF/l10ngen}, and verifies that it is intact and has
 * the keys and signatures of the generated class.
 */
final class TableFileLoader {
  private static final int MAGIC = 0x4C31304E;
  private static final int MAX_SUPPORTED_VERSION = 3;
  private static final int HEADER_LENGTH = 24;
  private static final String REBUILD_HINT = " Run a clean build.";
  private static final String RESOURCE_FILTERING_HINT =
      " Run a clean build, and check that nothing filters or re-encodes the files in"
          + " META-INF/l10ngen.";

  private TableFileLoader() {}

  static String resourcePath(String className, String name) {
    return "META-INF/l10ngen/" + className + "/" + name + ".bin";
  }

  /** Loads and verifies the file {@code name.bin}, and returns a cursor at its content. */
  static TableCursor open(Class<?> owner, String className, long fingerprint, String name) {
    String path = resourcePath(className, name);
    byte[] bytes = readResource(owner, path);
    verify(path, bytes, fingerprint);
    TableCursor cursor = new TableCursor(path, bytes, HEADER_LENGTH);
    String storedName = cursor.readString();
    if (!storedName.equals(name)) {
      throw tableException(path, "is a copy of " + storedName + ".bin." + REBUILD_HINT);
    }
    return cursor;
  }

  private static byte[] readResource(Class<?> owner, String path) {
    try (InputStream in = owner.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw tableException(
            path,
            "is missing. The compiler writes it next to the classes. Check that it is packaged with"
                + " them, and that no shrinker removes it.");
      }
      // Android has readAllBytes only from API level 33.
      ByteArrayOutputStream out = new ByteArrayOutputStream(Math.max(in.available(), 32));
      byte[] buffer = new byte[32 * 1024];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
      }
      return out.toByteArray();
    } catch (IOException e) {
      throw new IllegalStateException(errorMessage(path, "cannot be read: " + e), e);
    }
  }

  private static void verify(String path, byte[] bytes, long fingerprint) {
    if (bytes.length < HEADER_LENGTH) {
      throw tableException(
          path, "is truncated: it has only " + bytes.length + " bytes." + RESOURCE_FILTERING_HINT);
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (header.getInt() != MAGIC) {
      throw tableException(
          path, "is damaged: it does not start with a table header." + RESOURCE_FILTERING_HINT);
    }
    int version = header.getInt();
    if (version < 1 || version > MAX_SUPPORTED_VERSION) {
      throw tableException(
          path,
          "has format version "
              + version
              + ", and this runtime reads up to version "
              + MAX_SUPPORTED_VERSION
              + ". Use an l10ngen-runtime at least as new as the processor.");
    }
    int checksum = header.getInt();
    int length = header.getInt();
    if (bytes.length < length) {
      throw tableException(
          path,
          "is truncated: it has "
              + bytes.length
              + " of "
              + length
              + " bytes."
              + RESOURCE_FILTERING_HINT);
    }
    CRC32 actual = new CRC32();
    actual.update(bytes, 12, bytes.length - 12);
    if ((int) actual.getValue() != checksum) {
      throw tableException(
          path, "is damaged: its checksum does not match." + RESOURCE_FILTERING_HINT);
    }
    if (header.getLong() != fingerprint) {
      throw tableException(
          path,
          "is from a different build than its class. Run a clean build, and check that only"
              + " one jar has a generated class of this name.");
    }
  }

  static IllegalStateException malformedException(String path) {
    return tableException(path, "is damaged: its content is malformed.");
  }

  private static IllegalStateException tableException(String path, String problem) {
    return new IllegalStateException(errorMessage(path, problem));
  }

  private static String errorMessage(String path, String problem) {
    return "The text table " + path + " " + problem;
  }
}
