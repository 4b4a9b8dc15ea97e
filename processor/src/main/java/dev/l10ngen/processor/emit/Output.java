package dev.l10ngen.processor.emit;

import java.nio.ByteBuffer;

/** One file that a run produces. The entry decides where it goes. */
public sealed interface Output {
  /** Java source for one top-level class. */
  record JavaSource(String qualifiedName, String code) implements Output {}

  /** A file for the class path, at a path from its root. */
  record Resource(String path, ByteBuffer content) implements Output {
    public byte[] bytes() {
      byte[] bytes = new byte[content.remaining()];
      content.duplicate().get(bytes);
      return bytes;
    }
  }

  /** What a template made. */
  record Rendered(String fileName, String text) implements Output {}
}
