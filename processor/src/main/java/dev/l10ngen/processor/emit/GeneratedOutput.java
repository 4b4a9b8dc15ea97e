package dev.l10ngen.processor.emit;

import dev.l10ngen.core.io.ConvertedFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * An output of a run, still in memory. The entry point, such as the annotation processor or the
 * command line, decides where to write it.
 */
public sealed interface GeneratedOutput {
  /** The Java source of one top-level class. */
  record JavaSource(String qualifiedName, String code, Set<String> appClasses)
      implements GeneratedOutput {
    /** Returns this source with the qualified names of the user's classes that it refers to. */
    public JavaSource withAppClasses(Set<String> names) {
      return new JavaSource(qualifiedName, code, names);
    }
  }

  /** A class path resource, whose path is relative to the root of the class path. */
  record Resource(String path, ByteBuffer content) implements GeneratedOutput {
    public byte[] bytes() {
      byte[] bytes = new byte[content.remaining()];
      content.duplicate().get(bytes);
      return bytes;
    }
  }

  /**
   * Localization files that were converted to another platform's format.
   *
   * @param folder the output folder that the user specified
   * @param extensions the extensions that converted files can have, in this run or an earlier one
   * @param sources the input files that were converted
   */
  record ConvertedFiles(
      String folder, List<String> extensions, List<ConvertedFile> files, Set<Path> sources)
      implements GeneratedOutput {}

  /** The text that a template rendered, and the name of its output file. */
  record RenderedTemplate(String fileName, String text) implements GeneratedOutput {}
}
