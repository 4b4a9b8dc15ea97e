package dev.l10ngen.processor.findings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** A decoded file, compressed. It is unpacked when asked for, and stays so while there is room. */
final class PackedText {
  // A collector does not move a large array, and these stay while the compiler needs room for its
  // own.
  private static final int PIECE_LENGTH = 100_000;

  private final List<byte[]> pieces = new ArrayList<>();
  private volatile SoftReference<@Nullable String> unpacked = new SoftReference<>(null);

  PackedText(String text) {

    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (InputStream in =
        new DeflaterInputStream(
            new ByteArrayInputStream(text.getBytes(UTF_8)), deflater, PIECE_LENGTH)) {
      for (byte[] piece = in.readNBytes(PIECE_LENGTH);
          piece.length > 0;
          piece = in.readNBytes(PIECE_LENGTH)) {
        pieces.add(piece);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
  }

  String text() {
    String text = unpacked.get();
    if (text == null) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = new InflaterOutputStream(bytes)) {
        for (byte[] piece : pieces) {
          out.write(piece);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      text = bytes.toString(UTF_8);
      unpacked = new SoftReference<>(text);
    }
    return text;
  }
}
