package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import java.util.Optional;

/**
 * Keeps a rewritten file's first key away from its byte-order mark. The JDK does not skip the mark,
 * so it cannot find a key that directly follows one.
 */
final class ByteOrderMarks {
  private ByteOrderMarks() {}

  /** Returns the new content, after a blank line if it would put another key on the first line. */
  static String protectFirstKey(InputFile original, String content) throws InvalidInputException {
    if (!original.encoding().hasBom()) {
      return content;
    }
    Optional<String> key = keyOnFirstLine(new SourceFile(original.path(), content));
    SourceFile before = original.decode();
    return key.isEmpty() || key.equals(keyOnFirstLine(before))
        ? content
        : (before.content().contains("\r\n") ? "\r\n" : "\n") + content;
  }

  private static Optional<String> keyOnFirstLine(SourceFile file) throws InvalidInputException {
    return PropertiesParser.parse(file).stream()
        .findFirst()
        .filter(it -> it.key().position().line() == 1)
        .map(it -> it.key().text());
  }
}
