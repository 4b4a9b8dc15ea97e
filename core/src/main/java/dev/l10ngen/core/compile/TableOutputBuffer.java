package dev.l10ngen.core.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The bytes of a table, as they are written. */
final class TableOutputBuffer {
  private byte[] buffer = new byte[128];
  private int length;

  /** Seven bits a byte, the lowest first. */
  TableOutputBuffer writeVarInt(int value) {
    ensureCapacity(5);
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      buffer[length++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    buffer[length++] = (byte) rest;
    return this;
  }

  /** UTF-8, or UTF-16 for a text with an unpaired surrogate, which UTF-8 cannot hold. */
  TableOutputBuffer writeString(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    if (!hasQuestionMark(utf8) || new String(utf8, UTF_8).equals(text)) {
      return writeVarInt(2 * utf8.length).writeBytes(utf8);
    }
    byte[] utf16 = new byte[2 * text.length()];
    ByteBuffer.wrap(utf16).asCharBuffer().put(text);
    return writeVarInt(2 * utf16.length + 1).writeBytes(utf16);
  }

  // The encoder writes one for each character that it loses.
  private static boolean hasQuestionMark(byte[] utf8) {
    for (byte next : utf8) {
      if (next == '?') {
        return true;
      }
    }
    return false;
  }

  TableOutputBuffer writeBytes(byte[] bytes) {
    ensureCapacity(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
    return this;
  }

  byte[] toByteArray() {
    return Arrays.copyOf(buffer, length);
  }

  private void ensureCapacity(int more) {
    if (length + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + more));
    }
  }
}
