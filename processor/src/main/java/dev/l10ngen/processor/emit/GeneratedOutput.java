package dev.l10ngen.processor.emit;

import dev.l10ngen.core.io.ConvertedFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** One file that a run produces. The entry decides where it goes. */
public sealed interface GeneratedOutput {
  /** The Java source of one top-level class. */
  record JavaSource(String qualifiedName, String code) implements GeneratedOutput {}

  /** A file for the class path, at a path from its root. */
  record Resource(String path, ByteBuffer content) implements GeneratedOutput {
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
  record ConvertedFiles(
      String folder, List<String> extensions, List<ConvertedFile> files, Set<Path> sources)
      implements GeneratedOutput {}

  /** What a template made. */
  record RenderedTemplate(String fileName, String text) implements GeneratedOutput {}
}
