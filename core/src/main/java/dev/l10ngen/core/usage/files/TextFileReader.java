package dev.l10ngen.core.usage.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.FileAccessLog;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.PropertyListReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Reads any file of a project as text, to search it. It accepts every encoding, because an invalid
 * byte must not hide the uses in the rest of a file.
 */
public final class TextFileReader {
  private static final int SAMPLE_SIZE = 2048;

  /** Random bytes have five times as many control characters as this allows. */
  private static final int MIN_CHARACTERS_PER_CONTROL = 50;

  private TextFileReader() {}

  /**
   * Returns the file's text, or empty if it is binary. A binary property list gives its strings,
   * one on each line.
   */
  public static Optional<SourceFile> read(Path path) throws InvalidInputException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(SAMPLE_SIZE);
      InputFile sample = new InputFile(path, bytes, Optional.empty());
      if (!PropertyListReader.isBinary(sample) && isBinary(bytes, sample.encoding())) {
        return Optional.empty();
      }
      if (bytes.length == SAMPLE_SIZE) {
        InputLimit.FILE_SIZE.check(Files.size(path), Position.of(path));
        bytes = Files.readAllBytes(path);
      }
      FileAccessLog.recordContent(path, bytes);
      InputFile file = new InputFile(path, bytes, Optional.empty());
      return PropertyListReader.isBinary(file)
          ? readPropertyList(file)
          : Optional.of(decodeLeniently(file));
    } catch (IOException e) {
      throw InputFile.unreadableError(path, e);
    }
  }

  /** Decodes the file, as ISO-8859-1 if all else fails. */
  public static SourceFile decodeLeniently(InputFile file) {
    try {
      return file.decode();
    } catch (InvalidInputException e) {
      FileEncoding encoding = file.encoding();
      return new SourceFile(
          file.path(),
          new String(
              file.bytes(), encoding.charset().equals(UTF_8) ? ISO_8859_1 : encoding.charset()));
    }
  }

  private static boolean isBinary(byte[] sample, FileEncoding encoding) {
    if (encoding.hasBom()) {
      return false;
    }
    String text =
        new String(sample, encoding.charset().equals(UTF_8) ? ISO_8859_1 : encoding.charset());
    int controls = 0;
    int ascii = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      controls += c < '\t' || (c > '\r' && c < ' ' && c != '\u001B') ? 1 : 0;
      ascii += c < 0x80 ? 1 : 0;
    }
    // Binary data with many zeros can pass for UTF-16, but it then decodes to little ASCII.
    boolean isFalselyWide = text.length() < sample.length && ascii * 2 < text.length();
    return isFalselyWide || (controls > 1 && controls * MIN_CHARACTERS_PER_CONTROL > text.length());
  }

  private static Optional<SourceFile> readPropertyList(InputFile file) {
    try {
      Set<String> strings = new LinkedHashSet<>();
      collectStrings(PropertyListReader.read(file), strings);
      return Optional.of(new SourceFile(file.path(), "\"" + String.join("\"\n\"", strings) + "\""));
    } catch (InvalidInputException notAPropertyList) {
      return Optional.of(decodeLeniently(file));
    }
  }

  private static void collectStrings(DataNode node, Set<String> strings) {
    if (node instanceof DataNode.StringValue string) {
      strings.add(string.value());
    } else if (node instanceof DataNode.Array array) {
      array.items().forEach(item -> collectStrings(item, strings));
    } else if (node instanceof DataNode.Dict dict) {
      for (DataNode.Member member : dict.members()) {
        strings.add(member.name());
        collectStrings(member.value(), strings);
      }
    }
  }
}
