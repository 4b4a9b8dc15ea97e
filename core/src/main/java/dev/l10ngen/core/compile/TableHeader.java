package dev.l10ngen.core.compile;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/** Writes and verifies the header that every table file starts with. */
final class TableHeader {
  private static final int MAGIC = 0x4C31304E;
  private static final int VERSION = 3;
  private static final int LENGTH = 24;
  private static final int VERSION_OFFSET = 4;
  private static final int CHECKSUM_OFFSET = 8;
  private static final int CHECKSUMMED_DATA_OFFSET = 12;

  private TableHeader() {}

  /**
   * Starts a file with space for the header, which can be written only once the content is known.
   */
  static TableOutputBuffer startFile(String name) {
    return new TableOutputBuffer().writeBytes(new byte[LENGTH]).writeString(name);
  }

  static ByteBuffer finishFile(TableOutputBuffer out, long fingerprint) {
    byte[] file = out.toByteArray();
    ByteBuffer buffer = ByteBuffer.wrap(file);
    buffer.putInt(MAGIC).putInt(VERSION).putInt(0).putInt(file.length).putLong(fingerprint);
    return buffer.putInt(CHECKSUM_OFFSET, checksumOf(file)).rewind();
  }

  /** Returns what follows the header and the name, if the file is intact and has this version. */
  static Optional<ByteBuffer> findContent(byte[] file) {
    ByteBuffer buffer = ByteBuffer.wrap(file);
    if (file.length <= LENGTH
        || buffer.getInt(0) != MAGIC
        || buffer.getInt(VERSION_OFFSET) != VERSION
        || buffer.getInt(CHECKSUM_OFFSET) != checksumOf(file)) {
      return Optional.empty();
    }
    new TableInputBuffer(buffer.position(LENGTH)).readString();
    return Optional.of(buffer);
  }

  private static int checksumOf(byte[] file) {
    CRC32 checksum = new CRC32();
    checksum.update(file, CHECKSUMMED_DATA_OFFSET, file.length - CHECKSUMMED_DATA_OFFSET);
    return (int) checksum.getValue();
  }
}
