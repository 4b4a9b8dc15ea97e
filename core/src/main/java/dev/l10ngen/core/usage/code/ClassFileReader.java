package dev.l10ngen.core.usage.code;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the start of a class file, as chapter 4 of the JVM specification describes it. */
final class ClassFileReader {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int ACC_ENUM = 0x4000;

  private final DataInputStream in;
  private final @Nullable String[] texts;
  private final int[] classNameIndexes;
  private final BitSet literals = new BitSet();

  /**
   * What a class declares.
   *
   * @param supertypes the direct ones, such as {@code java/lang/Number}
   */
  record Header(List<String> supertypes, Optional<List<String>> enumConstants) {}

  private ClassFileReader(InputStream classFile) throws IOException {
    in = new DataInputStream(new BufferedInputStream(classFile));
    if (in.readInt() != MAGIC) {
      throw new IOException("This is not a class file.");
    }
    in.skipNBytes(4);
    texts = new String[in.readUnsignedShort()];
    classNameIndexes = new int[texts.length];
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 7 -> classNameIndexes[index] = in.readUnsignedShort();
        case 8 -> literals.set(in.readUnsignedShort());
        case 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> in.skipNBytes(8);
        default -> in.skipNBytes(4);
      }
      // A long or a double takes two entries.
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
  }

  /**
   * Returns the class's string literals, and the values of its annotations that have braces, such
   * as a constraint's message. A malformed class gives none.
   */
  static List<String> readStrings(InputStream classFile) {
    List<String> strings = new ArrayList<>();
    try {
      ClassFileReader reader = new ClassFileReader(classFile);
      for (int i = 0; i < reader.texts.length; i++) {
        String text = reader.texts[i];
        if (text != null && (reader.literals.get(i) || text.indexOf('{') >= 0)) {
          strings.add(text);
        }
      }
      return strings;
    } catch (IOException malformed) {
      return List.of();
    }
  }

  static Header readHeader(InputStream classFile) throws IOException {
    return new ClassFileReader(classFile).readHeader();
  }

  private Header readHeader() throws IOException {
    boolean isEnum = (in.readUnsignedShort() & ACC_ENUM) != 0;
    in.skipNBytes(2);
    List<String> supertypes = new ArrayList<>();
    readClassName().ifPresent(supertypes::add);
    for (int interfaces = in.readUnsignedShort(); interfaces > 0; interfaces--) {
      readClassName().ifPresent(supertypes::add);
    }
    List<String> constants = new ArrayList<>();
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      boolean isConstant = (in.readUnsignedShort() & ACC_ENUM) != 0;
      textAt(in.readUnsignedShort()).filter(it -> isConstant).ifPresent(constants::add);
      in.skipNBytes(2);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(Integer.toUnsignedLong(in.readInt()));
      }
    }
    return new Header(supertypes, isEnum ? Optional.of(constants) : Optional.empty());
  }

  private Optional<String> readClassName() throws IOException {
    int index = in.readUnsignedShort();
    return index < classNameIndexes.length ? textAt(classNameIndexes[index]) : Optional.empty();
  }

  private Optional<String> textAt(int index) {
    return index < texts.length ? Optional.ofNullable(texts[index]) : Optional.empty();
  }
}
