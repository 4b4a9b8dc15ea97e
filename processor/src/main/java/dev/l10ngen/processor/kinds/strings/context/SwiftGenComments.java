package dev.l10ngen.processor.kinds.strings.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The comments that SwiftGen finds in a {@code .strings} file: for each quoted key, the last block
 * comment since the key before. It knows no line comments, and so reads what is quoted in them.
 */
final class SwiftGenComments {
  private final Map<SourceFile, Map<String, String>> byFile = new HashMap<>();

  Optional<String> of(String key, SourceFile file) {
    return Optional.ofNullable(byFile.computeIfAbsent(file, SwiftGenComments::read).get(key));
  }

  private static Map<String, String> read(SourceFile file) {
    String text = file.content();
    Map<String, String> comments = new HashMap<>();
    if (!text.contains("/*") || !isUtf8(file)) {
      return comments;
    }
    String comment = null;
    int next = 0;
    while (next < text.length()) {
      if (text.startsWith("/*", next)) {
        int end = after("*/", text, next + 1);
        comment = text.substring(next + 2, Math.max(next + 2, end - 2)).strip();
        next = end;
      } else if (text.charAt(next++) == '"') {
        int end = closingQuote(text, next);
        comments.put(unescaped(text.substring(next, end)), comment);
        comment = null;
        next = closingQuote(text, after("\"", text, end + 1)) + 1;
      }
    }
    return comments;
  }

  /** SwiftGen looks for comments in no other encoding. */
  private static boolean isUtf8(SourceFile file) {
    try {
      return InputFile.read(file.path(), Optional.of(StandardCharsets.ISO_8859_1))
          .encoding()
          .charset()
          .equals(UTF_8);
    } catch (Refusal goneMeanwhile) {
      return true;
    }
  }

  private static int after(String mark, String text, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found + mark.length();
  }

  private static int closingQuote(String text, int from) {
    int quote = text.indexOf('"', from);
    while (quote > 0 && text.charAt(quote - 1) == '\\') {
      quote = text.indexOf('"', quote + 1);
    }
    return quote < 0 ? text.length() : quote;
  }

  private static String unescaped(String key) {
    return key.indexOf('\\') < 0
        ? key
        : key.replace("\\n", "\n").replace("\\t", "\t").replace("\\", "");
  }
}
