package dev.l10ngen.core.override;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.io.InputFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recognizes a file whose writer has stopped halfway, in the cases that its syntax does not show.
 */
final class TruncationCheck {
  private static final Problem EMPTIED =
      new Problem(
          Rule.SYNTAX,
          "this file has become empty, so it may be half written",
          "To remove its overrides, delete the file.");
  private static final Problem CUT_OFF =
      new Problem(
          Rule.SYNTAX,
          "this file stops in the middle of a line, so it may be half written",
          "If it is complete, end it with a line break.");

  private TruncationCheck() {}

  /**
   * Throws if the file seems to be cut off.
   *
   * @param previous the content that was last accepted from this file, or no bytes
   */
  static void check(InputFile file, byte[] previous, OverrideReader reader)
      throws InvalidInputException {
    byte[] bytes = file.bytes();
    if (bytes.length == 0 && previous.length > 0) {
      throw new InvalidInputException(EMPTIED.at(Position.of(file.path())));
    }
    if (reader.detectsTruncation() || bytes.length == 0 || endsWithLineBreak(bytes)) {
      return;
    }
    // Many editors add no last line break, so its absence alone proves nothing.
    boolean hasLostItsEnd =
        endsWithLineBreak(previous)
            && (Arrays.mismatch(bytes, previous) == bytes.length
                || countLineBreaks(bytes) + 1 < countLineBreaks(previous));
    if (hasLostItsEnd || endsInsideEscape(bytes) || endsInsideCharacter(bytes)) {
      throw new InvalidInputException(CUT_OFF.at(Position.of(file.path())));
    }
  }

  private static boolean endsWithLineBreak(byte[] bytes) {
    int last = bytes.length - 1;
    // In UTF-16LE, a zero follows the line break.
    last -= last > 0 && bytes[last] == 0 ? 1 : 0;
    return last >= 0 && (bytes[last] == '\n' || bytes[last] == '\r');
  }

  private static long countLineBreaks(byte[] bytes) {
    return IntStream.range(0, bytes.length).filter(i -> bytes[i] == '\n').count();
  }

  private static boolean endsInsideEscape(byte[] bytes) {
    int backslashes = 0;
    while (backslashes < bytes.length && bytes[bytes.length - 1 - backslashes] == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1;
  }

  private static boolean endsInsideCharacter(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return UTF_8.newDecoder().decode(in, CharBuffer.allocate(bytes.length), false).isUnderflow()
        && in.hasRemaining();
  }
}
