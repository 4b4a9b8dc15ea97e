package dev.l10ngen.core.usage.code;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the strings in the constant pool of a class file, as section 4.4 of the JVM specification
 * describes it.
 */
final class ClassFileStrings {
  private static final int MAGIC = 0xCAFEBABE;

  private ClassFileStrings() {}

  /**
   * Returns the class's string literals, and the values of its annotations that have braces, such
   * as a constraint's message. A malformed class gives none.
   */
  static List<String> read(InputStream classFile) {
    try {
      DataInputStream in = new DataInputStream(new BufferedInputStream(classFile));
      return in.readInt() == MAGIC ? readConstantPool(in) : List.of();
    } catch (IOException malformed) {
      return List.of();
    }
  }

  private static List<String> readConstantPool(DataInputStream in) throws IOException {
    in.skipNBytes(4);
    String[] texts = new String[in.readUnsignedShort()];
    BitSet literals = new BitSet();
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 8 -> literals.set(in.readUnsignedShort());
        case 7, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> in.skipNBytes(8);
        default -> in.skipNBytes(4);
      }
      // A long or a double takes two entries.
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    return IntStream.range(0, texts.length)
        .filter(i -> texts[i] != null && (literals.get(i) || texts[i].indexOf('{') >= 0))
        .mapToObj(i -> texts[i])
        .toList();
  }
}
