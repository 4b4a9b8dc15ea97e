package dev.l10ngen.processor.emit;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** One file that a run produces. The entry decides where it goes. */
public sealed interface Output {
  /** Java source for one top-level class, in pieces since it can have tens of megabytes. */
  record JavaSource(String qualifiedName, List<String> pieces) implements Output {
    public String code() {
      return String.join("", pieces);
    }
  }

  /** A file for the class path, at a path from its root. */
  record Resource(String path, ByteBuffer content) implements Output {
    public byte[] bytes() {
      byte[] bytes = new byte[content.remaining()];
      content.duplicate().get(bytes);
      return bytes;
    }
  }

  /**
   * Another platform's files.
   *
   * @param folder where the user wants them
   * @param extensions those that its files can have, in this run or an earlier one
   * @param sources the files that they were made from
   */
  record Converted(
      String folder, List<String> extensions, List<ConvertedFile> files, Set<Path> sources)
      implements Output {}

  /** What a template made. */
  record Rendered(String fileName, String text) implements Output {}
}
