package dev.l10ngen.core.compile;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The binary resource files from which one generated class loads its texts.
 *
 * @param fingerprint a hash of every key and signature; the class and its tables must have the same
 *     one
 */
public record CompiledTables(long fingerprint, List<CompiledFile> files) {
  /**
   * One resource file.
   *
   * @param path the path from the root of the class path
   * @param bytes the content, which fills the buffer's whole backing array
   */
  public record CompiledFile(String path, ByteBuffer bytes) {
    /** Returns a view with its own position, so that reading it does not change this record. */
    @Override
    public ByteBuffer bytes() {
      return bytes.duplicate();
    }
  }
}
