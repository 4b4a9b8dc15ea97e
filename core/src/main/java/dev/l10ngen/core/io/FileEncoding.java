package dev.l10ngen.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The encoding of a text file, detected from its bytes.
 *
 * @param hasBom whether the file starts with a byte-order mark
 */
public record FileEncoding(Charset charset, boolean hasBom) {
  private static final String BOM = "\uFEFF";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  // UTF-32LE must precede UTF-16LE, because its byte-order mark starts with that of UTF-16LE.
  private static final List<Charset> UNICODE_CHARSETS =
      List.of(UTF_8, UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

  /** Returns the charset that the user specified, or empty for "". */
  public static Optional<Charset> parseCharset(String name) throws InvalidInputException {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(InputProblems.UNKNOWN_ENCODING.withoutPosition(name));
    }
  }

  /**
   * Detects the encoding from a byte-order mark, or else from the zero bytes of UTF-16 and UTF-32.
   * Other files are read as UTF-8, unless they are invalid UTF-8 and {@code legacyEncoding} or an
   * XML declaration specifies a charset.
   */
  static FileEncoding detect(byte[] bytes, Optional<Charset> legacyEncoding) {
    for (Charset charset : UNICODE_CHARSETS) {
      byte[] bom = BOM.getBytes(charset);
      if (bytes.length >= bom.length && Arrays.equals(bytes, 0, bom.length, bom, 0, bom.length)) {
        return new FileEncoding(charset, true);
      }
    }
    Charset charset =
        detectUtf16Or32(bytes)
            .or(
                () ->
                    legacyEncoding
                        .or(() -> findXmlDeclaredCharset(bytes))
                        .filter(unused -> !isUtf8(bytes)))
            .orElse(UTF_8);
    return new FileEncoding(charset, false);
  }

  private static Optional<Charset> detectUtf16Or32(byte[] bytes) {
    int sampleSize = Math.min(bytes.length, 4096);
    int[] zeroCounts = new int[4];
    for (int i = 0; i < sampleSize; i++) {
      zeroCounts[i % 4] += bytes[i] == 0 ? 1 : 0;
    }

    boolean startsWide = sampleSize >= 2 && (bytes[0] == 0 || bytes[1] == 0);
    boolean manyZeros = IntStream.of(zeroCounts).sum() * 8 > sampleSize;
    // In valid UTF-8, one of the two signs is not enough, because a text may contain a NUL.
    if (!(startsWide && manyZeros) && (!(startsWide || manyZeros) || isUtf8(bytes))) {
      return Optional.empty();
    }
    return Optional.of(guessFromZeroBytes(zeroCounts, sampleSize / 4));
  }

  /**
   * Guesses the width and byte order of a wide encoding.
   *
   * @param zeroCounts the number of zero bytes at each offset modulo four
   * @param groups the number of four-byte groups that were sampled
   */
  private static Charset guessFromZeroBytes(int[] zeroCounts, int groups) {
    if (zeroCounts[3] == groups && zeroCounts[2] * 2 > groups) {
      return UTF_32LE;
    }
    if (zeroCounts[0] == groups && zeroCounts[1] * 2 > groups) {
      return UTF_32BE;
    }
    return zeroCounts[1] + zeroCounts[3] > zeroCounts[0] + zeroCounts[2]
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_16BE;
  }

  /** Returns the charset that the XML declaration specifies, unless it is a UTF encoding. */
  private static Optional<Charset> findXmlDeclaredCharset(byte[] bytes) {
    if (bytes.length == 0 || bytes[0] != '<') {
      return Optional.empty();
    }
    String prolog = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
    Matcher name = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)").matcher(prolog);
    return name.lookingAt() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1))).filter(it -> !it.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  /** Encodes {@code text}, with a byte-order mark if this encoding has one. */
  public byte[] encode(String text) {
    return (hasBom ? BOM + text : text).getBytes(charset);
  }

  SourceFile decode(Path path, byte[] bytes) throws InvalidInputException {
    int start = hasBom ? BOM.getBytes(charset).length : 0;
    String text = new String(bytes, start, bytes.length - start, charset);
    // The String constructor replaces invalid bytes with U+FFFD, but a valid file can contain that
    // character too, so a strict decoder has to decide.
    if (text.indexOf('\uFFFD') >= 0) {
      ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
      CharBuffer out = CharBuffer.allocate(text.length());
      CoderResult result = charset.newDecoder().decode(in, out, true);
      if (result.isError()) {
        Problem problem =
            charset.equals(UTF_8) && !hasBom
                ? InputProblems.LEGACY_ENCODING
                : InputProblems.BROKEN_ENCODING;
        String badByte = HexFormat.of().withUpperCase().toHexDigits(in.get());
        throw new InvalidInputException(
            problem.at(new SourceFile(path, text).positionAt(out.position()), badByte, charset));
      }
    }
    return new SourceFile(path, text);
  }
}
