package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.runtime.Texts;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Checks that a table with any content produces a text or the runtime's own error, and never
 * another exception.
 */
public final class TableFuzzer {
  private static final int HEADER = 24;
  private static final CompiledTables COMPILED =
      new CompiledApp()
          .text("en", "a", "Plain")
          .text("en", "b", "%@ %*d %.2f %c")
          .plural("en", "c", "one=One", "other=%lld")
          .icu(
              "en",
              "d",
              "{n,plural,=0{#} other{{n,choice,0#a|1#{n,number,0.0}}}}{d,date}{s,select,other{}}")
          .compile();

  private TableFuzzer() {}

  /**
   * Uses the bytes to change the content of one table file. The length and checksum in its header
   * are updated, because the runtime would otherwise reject every change.
   */
  public static void fuzzerTestOneInput(byte[] bytes) {
    Map<String, byte[]> files = CompiledApp.resources(COMPILED);
    String changed = bytes.length % 4 == 0 ? "keys.bin" : "en.bin";
    files.replaceAll((path, file) -> path.endsWith(changed) ? changed(file, bytes) : file);
    Texts texts = Resources.load(COMPILED, files);
    tolerate(() -> texts.text(Locale.US, 0));
    tolerate(() -> texts.format(Locale.US, 1, "x", 3, -7, 2.5, 'c'));
    tolerate(() -> texts.format(Locale.US, 2, 1L));
    tolerate(() -> texts.format(Locale.US, 3, 2.5, Instant.EPOCH, "a"));
    tolerate(() -> texts.message(2, 5L).toString());
  }

  private static byte[] changed(byte[] file, byte[] mask) {
    byte[] bytes = Arrays.copyOf(file, Math.max(file.length, HEADER + mask.length));
    for (int i = 0; i < mask.length; i++) {
      bytes[HEADER + i] ^= mask[i];
    }
    ByteBuffer.wrap(bytes).putInt(12, bytes.length);
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 12, bytes.length - 12);
    ByteBuffer.wrap(bytes).putInt(8, (int) checksum.getValue());
    return bytes;
  }

  private static void tolerate(Runnable call) {
    try {
      call.run();
    } catch (IllegalStateException e) {
      assertThat(e).hasMessageThat().startsWith("The text table ");
    }
  }
}
