package dev.l10ngen.core.compile;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

/**
 * The resources of one generated class.
 *
 * @param fingerprint covers every key, type and text; the class and its tables must agree on it
 * @param locales the base first, and {@code ROOT} last if readers of other languages have a table
 */
public record CompiledTables(long fingerprint, List<Locale> locales, List<CompiledFile> files) {
  /**
   * One resource.
   *
   * @param path from the root of the class path
   * @param bytes exactly the content of its backing array
   */
  public record CompiledFile(String path, ByteBuffer bytes) {
    /** A view with a position of its own, so that reading it changes nothing here. */
    @Override
    public ByteBuffer bytes() {
      return bytes.duplicate();
    }
  }
}
