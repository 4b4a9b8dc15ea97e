package dev.l10ngen.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads numbers and strings in sequence from the bytes of a compiled table file. The encoding is
 * described in docs/contributing/table-format.md.
 */
final class TableCursor {
  final String path;
  private final byte[] bytes;
  private int position;

  TableCursor(String path, byte[] bytes, int position) {
    this.path = path;
    this.bytes = bytes;
    this.position = position;
  }

  /** Reads a non-negative integer that is stored in seven bits per byte, the lowest bits first. */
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

  /** Reads the number of items that follow, and checks that at least a byte remains for each. */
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
    // An odd header means UTF-16, which is used for texts with unpaired surrogates. A charset
    // decoder would replace those, so the chars are read directly.
    return ByteBuffer.wrap(bytes, start, length).asCharBuffer().toString();
  }

  /** Returns a copy of the next {@code length} bytes, to be decoded later. */
  byte[] readBytes(int length) {
    int start = position;
    position += requireAvailable(length);
    return Arrays.copyOfRange(bytes, start, position);
  }

  byte[] readRemainingBytes() {
    return readBytes(bytes.length - position);
  }

  /** Reads a count and that many strings. */
  List<String> readStrings() {
    List<String> strings = new ArrayList<>();
    for (int left = readCount(); left > 0; left--) {
      strings.add(readString());
    }
    return strings;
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
