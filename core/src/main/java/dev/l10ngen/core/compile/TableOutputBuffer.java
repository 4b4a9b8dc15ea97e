package dev.l10ngen.core.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;

/** A growable byte buffer that writes the numbers and strings of a compiled table. */
final class TableOutputBuffer {
  private byte[] buffer = new byte[128];
  private int length;

  /** Writes a number with seven bits in each byte, lowest bits first. */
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

  /**
   * Writes a length and then the text in UTF-8, or in UTF-16 if the text has an unpaired surrogate,
   * which UTF-8 cannot encode. The lowest bit of the length is set for UTF-16.
   */
  TableOutputBuffer writeString(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    if (!hasQuestionMark(utf8) || new String(utf8, UTF_8).equals(text)) {
      return writeVarInt(2 * utf8.length).writeBytes(utf8);
    }
    byte[] utf16 = new byte[2 * text.length()];
    ByteBuffer.wrap(utf16).asCharBuffer().put(text);
    return writeVarInt(2 * utf16.length + 1).writeBytes(utf16);
  }

  TableOutputBuffer writeBoolean(boolean value) {
    return writeVarInt(value ? 1 : 0);
  }

  /** Writes a count and then the strings. */
  TableOutputBuffer writeStrings(Collection<String> strings) {
    writeVarInt(strings.size());
    strings.forEach(this::writeString);
    return this;
  }

  // The UTF-8 encoder writes "?" for each character that it cannot encode.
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

  private void ensureCapacity(int extraBytes) {
    if (length + extraBytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + extraBytes));
    }
  }
}
