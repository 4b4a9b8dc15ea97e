package dev.l10ngen.core.syntax.messageformat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether a lone apostrophe in a {@code java.text.MessageFormat} pattern is deliberate
 * quoting, as in {@code '{name}'}, or a mistake, as in {@code it's {0}}.
 */
final class MessageFormatApostropheDetector {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{([0-9]{1,2})(?:}|,[^{}]{0,99}+}?)");

  private final String text;
  private final PatternParseContext context;
  private final Map<String, Boolean> appearsUnquotedCache = new HashMap<>();

  MessageFormatApostropheDetector(String text, PatternParseContext context) {
    this.text = text;
    this.context = context;
  }

  /**
   * Returns empty if the apostrophe at {@code offset} quotes braces on purpose. Otherwise it is a
   * mistake, and the result is the placeholder that it hides, or "" if it hides none.
   */
  Optional<String> findMistakeAt(int offset) {
    String quoted = quotedTextAfter(offset);
    for (Matcher matcher = PLACEHOLDER.matcher(quoted); matcher.find(); ) {
      // A text such as "'{0}' is replaced by {0}" quotes the placeholder on purpose, to explain it.
      boolean explained =
          quoted.equals("{" + matcher.group(1) + "}")
              && appearsUnquotedCache.computeIfAbsent(quoted, this::appearsUnquoted);
      if (!explained && (context.isBase() || context.baseUsesArgument(matcher.group(1)))) {
        return Optional.of(matcher.group());
      }
    }
    return containsAny(quoted, "{}") ? Optional.empty() : Optional.of("");
  }

  private boolean appearsUnquoted(String placeholder) {
    return Pattern.compile("(?<!')" + Pattern.quote(placeholder)).matcher(text).find();
  }

  /**
   * Returns whether the apostrophe joins a word to another word or to a placeholder. In a choice,
   * treating it as a quote would also hide the parts that follow.
   */
  boolean isInsideWord(int offset) {
    return offset > 0
        && Character.isLetter(text.charAt(offset - 1))
        && offset + 1 < text.length()
        && (Character.isLetter(text.charAt(offset + 1))
            || PLACEHOLDER.matcher(text).region(offset + 1, text.length()).lookingAt());
  }

  boolean isMistakeInChoice(int offset) {
    return isInsideWord(offset)
        || !containsAny(quotedTextAfter(offset), "{}|" + ChoiceRangesBuilder.SEPARATORS);
  }

  /** Returns the text between this apostrophe and the next lone one, or the end of the pattern. */
  private String quotedTextAfter(int offset) {
    int end = text.indexOf('\'', offset + 1);
    while (end >= 0 && text.startsWith("''", end)) {
      end = text.indexOf('\'', end + 2);
    }
    return text.substring(offset + 1, end < 0 ? text.length() : end);
  }

  private static boolean containsAny(String text, String characters) {
    return text.chars().anyMatch(c -> characters.indexOf(c) >= 0);
  }
}
