package dev.l10ngen.processor.kinds.strings.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the comments in a {@code .strings} file as SwiftGen does: each quoted key gets the last
 * block comment since the previous key. SwiftGen does not recognize line comments, so quoted text
 * in them is read too.
 */
final class SwiftGenCommentFinder {
  private final Map<SourceFile, Map<String, String>> commentsByFile = new HashMap<>();

  Optional<String> findComment(String key, SourceFile file) {
    return Optional.ofNullable(
        commentsByFile.computeIfAbsent(file, SwiftGenCommentFinder::readComments).get(key));
  }

  private static Map<String, String> readComments(SourceFile file) {
    String text = file.content();
    Map<String, String> comments = new HashMap<>();
    if (!text.contains("/*") || !isUtf8(file)) {
      return comments;
    }
    String comment = null;
    int next = 0;
    while (next < text.length()) {
      if (text.startsWith("/*", next)) {
        int end = indexAfter("*/", text, next + 1);
        comment = text.substring(next + 2, Math.max(next + 2, end - 2)).strip();
        next = end;
      } else if (text.charAt(next++) == '"') {
        int end = indexOfClosingQuote(text, next);
        comments.put(unescape(text.substring(next, end)), comment);
        comment = null;
        next = indexOfClosingQuote(text, indexAfter("\"", text, end + 1)) + 1;
      }
    }
    return comments;
  }

  /** Returns whether a file is in UTF-8, the only encoding in which SwiftGen looks for comments. */
  private static boolean isUtf8(SourceFile file) {
    try {
      return InputFile.read(file.path(), Optional.of(StandardCharsets.ISO_8859_1))
          .encoding()
          .charset()
          .equals(UTF_8);
    } catch (InvalidInputException deletedSinceReading) {
      return true;
    }
  }

  private static int indexAfter(String delimiter, String text, int from) {
    int found = text.indexOf(delimiter, from);
    return found < 0 ? text.length() : found + delimiter.length();
  }

  private static int indexOfClosingQuote(String text, int from) {
    int quote = text.indexOf('"', from);
    while (quote > 0 && text.charAt(quote - 1) == '\\') {
      quote = text.indexOf('"', quote + 1);
    }
    return quote < 0 ? text.length() : quote;
  }

  private static String unescape(String key) {
    return key.indexOf('\\') < 0
        ? key
        : key.replace("\\n", "\n").replace("\\t", "\t").replace("\\", "");
  }
}
