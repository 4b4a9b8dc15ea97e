package dev.l10ngen.processor.findings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** A decoded file, compressed. It is unpacked when asked for, and stays so while there is room. */
final class PackedText {
  private final byte[] bytes;
  private volatile SoftReference<@Nullable String> unpacked = new SoftReference<>(null);

  PackedText(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream packing = new DeflaterOutputStream(out, deflater)) {
      packing.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    bytes = out.toByteArray();
  }

  String text() {
    String text = unpacked.get();
    if (text == null) {
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
        text = new String(in.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      unpacked = new SoftReference<>(text);
    }
    return text;
  }
}
