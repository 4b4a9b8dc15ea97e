package dev.l10ngen.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Finds a compiled table, and makes sure that it is the one that the generated class expects. */
final class TableFile {
  private static final int MAGIC = 0x4C31304E;
  private static final int NEWEST_VERSION = 2;
  private static final int HEADER_LENGTH = 24;
  private static final String REBUILD = " Make a clean build.";
  private static final String COPY_UNCHANGED =
      " Make a clean build, and see that nothing filters or re-encodes the files in"
          + " META-INF/l10ngen.";

  private TableFile() {}

  static String path(String className, String name) {
    return "META-INF/l10ngen/" + className + "/" + name + ".bin";
  }

  /** A cursor at the content of the table called {@code name}. */
  static Cursor open(Class<?> owner, String className, long fingerprint, String name) {
    String path = path(className, name);
    byte[] bytes = load(owner, path);
    verify(path, bytes, fingerprint);
    Cursor content = new Cursor(path, bytes, HEADER_LENGTH);
    String found = content.string();
    if (!found.equals(name)) {
      throw failure(path, "is a copy of " + found + ".bin." + REBUILD);
    }
    return content;
  }

  private static byte[] load(Class<?> owner, String path) {
    try (InputStream in = owner.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw failure(
            path,
            "is missing. The compiler writes it beside the classes; see that it is packaged with"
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
      throw new IllegalStateException(describe(path, "cannot be read: " + e), e);
    }
  }

  private static void verify(String path, byte[] bytes, long fingerprint) {
    if (bytes.length < HEADER_LENGTH) {
      throw failure(path, "is cut short: it has only " + bytes.length + " bytes." + COPY_UNCHANGED);
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (header.getInt() != MAGIC) {
      throw failure(path, "is damaged: it does not start as a table does." + COPY_UNCHANGED);
    }
    int version = header.getInt();
    if (version < 1 || version > NEWEST_VERSION) {
      throw failure(
          path,
          "has format version "
              + version
              + ", and this runtime reads up to version "
              + NEWEST_VERSION
              + ". Use an l10ngen-runtime at least as new as the processor.");
    }
    int checksum = header.getInt();
    int length = header.getInt();
    if (bytes.length < length) {
      throw failure(
          path,
          "is cut short: it has " + bytes.length + " of " + length + " bytes." + COPY_UNCHANGED);
    }
    CRC32 actual = new CRC32();
    actual.update(bytes, 12, bytes.length - 12);
    if ((int) actual.getValue() != checksum) {
      throw failure(path, "is damaged: its checksum does not match." + COPY_UNCHANGED);
    }
    if (header.getLong() != fingerprint) {
      throw failure(
          path,
          "is from another build than its class. Make a clean build, and see that only one jar has"
              + " a generated class of this name.");
    }
  }

  static IllegalStateException malformed(String path) {
    return failure(path, "is damaged: its content is malformed.");
  }

  private static IllegalStateException failure(String path, String problem) {
    return new IllegalStateException(describe(path, problem));
  }

  private static String describe(String path, String problem) {
    return "The text table " + path + " " + problem;
  }
}
