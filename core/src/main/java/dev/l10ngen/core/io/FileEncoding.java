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
 * How a file's text is stored.
 *
 * @param hasBom whether it starts with a byte-order mark
 */
public record FileEncoding(Charset charset, boolean hasBom) {
  private static final String BOM = "\uFEFF";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  // UTF-32LE's mark starts with UTF-16LE's, so it comes first.
  private static final List<Charset> UNICODE_CHARSETS =
      List.of(UTF_8, UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

  /** The code page that the user names, or none for "". */
  public static Optional<Charset> parseCharset(String name) throws InvalidInputException {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(InputProblems.UNKNOWN_ENCODING.withoutPosition(name));
    }
  }

  /** A mark decides, then the zero bytes of wide text, then whether the bytes are UTF-8. */
  static FileEncoding detect(byte[] bytes, Optional<Charset> legacy) {
    for (Charset charset : UNICODE_CHARSETS) {
      byte[] mark = BOM.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new FileEncoding(charset, true);
      }
    }
    Charset charset =
        detectUtf16Or32(bytes)
            .or(
                () ->
                    legacy.or(() -> findXmlDeclaredCharset(bytes)).filter(stated -> !isUtf8(bytes)))
            .orElse(UTF_8);
    return new FileEncoding(charset, false);
  }

  private static Optional<Charset> detectUtf16Or32(byte[] bytes) {
    int sample = Math.min(bytes.length, 4096);
    int[] zeros = new int[4];
    for (int i = 0; i < sample; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }

    boolean startsWide = sample >= 2 && (bytes[0] == 0 || bytes[1] == 0);
    boolean manyZeros = IntStream.of(zeros).sum() * 8 > sample;
    // One sign alone could be a NUL in a text, if the file is sound UTF-8.
    if (!(startsWide && manyZeros) && (!(startsWide || manyZeros) || isUtf8(bytes))) {
      return Optional.empty();
    }
    return Optional.of(guessFromZeroBytes(zeros, sample / 4));
  }

  /** {@code zeros} counts the zero bytes at each place in {@code groups} groups of four. */
  private static Charset guessFromZeroBytes(int[] zeros, int groups) {
    if (zeros[3] == groups && zeros[2] * 2 > groups) {
      return UTF_32LE;
    }
    if (zeros[0] == groups && zeros[1] * 2 > groups) {
      return UTF_32BE;
    }
    return zeros[1] + zeros[3] > zeros[0] + zeros[2]
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_16BE;
  }

  /** The code page that an XML declaration names. */
  private static Optional<Charset> findXmlDeclaredCharset(byte[] bytes) {
    if (bytes.length == 0 || bytes[0] != '<') {
      return Optional.empty();
    }
    String head = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
    Matcher name = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)").matcher(head);
    return name.lookingAt() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1))).filter(it -> !it.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  /** The text as this encoding stores it, with the mark if there was one. */
  public byte[] encode(String text) {
    return (hasBom ? BOM + text : text).getBytes(charset);
  }

  SourceFile decode(Path path, byte[] bytes) throws InvalidInputException {
    int start = hasBom ? BOM.getBytes(charset).length : 0;
    String text = new String(bytes, start, bytes.length - start, charset);
    // The fast decoder hides bad bytes behind U+FFFD, which a file may also hold by right.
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
