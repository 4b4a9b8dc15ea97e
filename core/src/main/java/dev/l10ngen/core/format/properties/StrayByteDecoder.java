package dev.l10ngen.core.format.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.InputFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Decodes a UTF-8 file into which an editor has saved a few ISO-8859-1 characters. Reading all of
 * it as ISO-8859-1 would garble every other text.
 */
final class StrayByteDecoder {
  private static final Problem STRAY_BYTE =
      new Problem(
          Rule.GARBLED_TEXT,
          "this file is UTF-8, except for the byte {0} here, for which the JDK garbles other texts too",
          "Type \"{1}\" again, and save the file as UTF-8. Until then, only this byte is read as ISO-8859-1. If the whole file has another encoding, set encoding.");

  private StrayByteDecoder() {}

  /**
   * Returns the file's text with a finding for each line that has a stray byte, or empty unless
   * most of its other characters are UTF-8.
   */
  static Optional<Outcome<SourceFile>> tryDecode(InputFile file) throws InvalidInputException {
    FileEncoding encoding = PropertiesParser.withLatin1Fallback(file).encoding();
    boolean isMarkedUtf8 = encoding.hasBom() && encoding.charset().equals(UTF_8);
    if (!isMarkedUtf8 && !encoding.charset().equals(ISO_8859_1)) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(file.bytes()).position(encoding.encode("").length);
    CharBuffer out = CharBuffer.allocate(in.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    BitSet strayOffsets = new BitSet();
    while (decoder.decode(in, out, true).isError()) {
      strayOffsets.set(out.position());
      out.put((char) Byte.toUnsignedInt(in.get()));
    }
    String text = out.flip().toString();
    long utf8Count = text.chars().filter(c -> c > 0x7F).count() - strayOffsets.cardinality();
    if (!isMarkedUtf8 && utf8Count <= strayOffsets.cardinality()) {
      return Optional.empty();
    }
    SourceFile source = file.withBytes(text.getBytes(UTF_8)).decode();
    Map<Integer, Finding> findingsByLine = new TreeMap<>();
    strayOffsets.stream()
        .forEach(
            offset -> {
              Position position = source.positionAt(offset);
              findingsByLine.computeIfAbsent(
                  position.line(),
                  it ->
                      STRAY_BYTE.at(
                          position,
                          HexFormat.of().withUpperCase().toHexDigits((byte) text.charAt(offset)),
                          text.charAt(offset)));
            });
    return Optional.of(new Outcome<>(source, List.copyOf(findingsByLine.values())));
  }
}
