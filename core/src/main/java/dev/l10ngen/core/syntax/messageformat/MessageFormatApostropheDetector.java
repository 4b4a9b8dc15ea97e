package dev.l10ngen.core.syntax.messageformat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells an apostrophe that quotes in {@code java.text.MessageFormat} from one that is a slip. */
final class MessageFormatApostropheDetector {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{([0-9]{1,2})(?:}|,[^{}]{0,99}+}?)");

  private final String text;
  private final PatternParseContext context;
  private final Map<String, Boolean> appearsUnquotedCache = new HashMap<>();

  MessageFormatApostropheDetector(String text, PatternParseContext reading) {
    this.text = text;
    this.context = reading;
  }

  /** Empty if it quotes braces on purpose; else the placeholder that it hides, or "". */
  Optional<String> findMistakeAt(int at) {
    String quoted = quotedTextAfter(at);
    for (Matcher found = PLACEHOLDER.matcher(quoted); found.find(); ) {
      // "'{0}' stands for {0}" explains a placeholder.
      boolean explained =
          quoted.equals("{" + found.group(1) + "}")
              && appearsUnquotedCache.computeIfAbsent(quoted, this::appearsUnquoted);
      if (!explained && (context.isBase() || context.baseUsesArgument(found.group(1)))) {
        return Optional.of(found.group());
      }
    }
    return containsAny(quoted, "{}") ? Optional.empty() : Optional.of("");
  }

  private boolean appearsUnquoted(String placeholder) {
    return Pattern.compile("(?<!')" + Pattern.quote(placeholder)).matcher(text).find();
  }

  /** In a choice, where one that joins two words would also hide the parts after it. */
  boolean isInsideWord(int at) {
    return at > 0
        && Character.isLetter(text.charAt(at - 1))
        && at + 1 < text.length()
        && (Character.isLetter(text.charAt(at + 1))
            || PLACEHOLDER.matcher(text).region(at + 1, text.length()).lookingAt());
  }

  boolean isMistakeInChoice(int at) {
    return isInsideWord(at)
        || !containsAny(quotedTextAfter(at), "{}|" + ChoiceRangesBuilder.SEPARATORS);
  }

  /** What lies between this apostrophe and the next lone one, or the end. */
  private String quotedTextAfter(int at) {
    int end = text.indexOf('\'', at + 1);
    while (end >= 0 && text.startsWith("''", end)) {
      end = text.indexOf('\'', end + 2);
    }
    return text.substring(at + 1, end < 0 ? text.length() : end);
  }

  private static boolean containsAny(String text, String signs) {
    return text.chars().anyMatch(c -> signs.indexOf(c) >= 0);
  }
}
