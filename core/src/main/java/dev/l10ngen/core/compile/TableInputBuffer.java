package dev.l10ngen.core.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads what a {@link TableOutputBuffer} has written. Malformed content causes an unchecked
 * exception.
 */
final class TableInputBuffer {
  private final ByteBuffer buffer;

  TableInputBuffer(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  int readVarInt() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = buffer.get();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  boolean readBoolean() {
    return readVarInt() != 0;
  }

  String readString() {
    int header = readVarInt();
    ByteBuffer bytes = readBytes(header / 2);
    return (header % 2 == 0 ? UTF_8.decode(bytes) : bytes.asCharBuffer()).toString();
  }

  ByteBuffer readBytes(int length) {
    ByteBuffer bytes = buffer.slice(buffer.position(), length);
    buffer.position(buffer.position() + length);
    return bytes;
  }

  /** Reads a count, and then that many items. */
  <T> List<T> readList(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = readVarInt(); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }
}
