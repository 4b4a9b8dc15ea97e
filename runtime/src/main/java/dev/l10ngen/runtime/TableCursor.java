package dev.l10ngen.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads the numbers and strings of a table, which docs/table-format.md describes. */
final class TableCursor {
  final String path;
  private final byte[] bytes;
  private int position;

  TableCursor(String path, byte[] bytes, int position) {
    this.path = path;
    this.bytes = bytes;
    this.position = position;
  }

  /** Seven bits a byte, the lowest first. */
  int readVarInt() {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE && position < bytes.length; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7F) << shift;
      if (next >= 0 && value >= 0) {
        return value;
      }
    }
    throw malformedException();
  }

  /** A number of things that follow, each of which takes at least a byte. */
  int readCount() {
    return requireAvailable(readVarInt());
  }

  String readString() {
    int header = readVarInt();
    int length = requireAvailable(header / 2);
    int start = position;
    position += length;
    if (header % 2 == 0) {
      return new String(bytes, start, length, UTF_8);
    }
    // A decoder would replace the unpaired surrogates for which this form exists.
    return ByteBuffer.wrap(bytes, start, length).asCharBuffer().toString();
  }

  /** A copy of the next bytes, to be read later. */
  byte[] readBytes(int length) {
    int start = position;
    position += requireAvailable(length);
    return Arrays.copyOfRange(bytes, start, position);
  }

  boolean hasRemaining() {
    return position < bytes.length;
  }

  IllegalStateException malformedException() {
    return TableFileLoader.malformedException(path);
  }

  private int requireAvailable(int length) {
    if (length > bytes.length - position) {
      throw malformedException();
    }
    return length;
  }
}
