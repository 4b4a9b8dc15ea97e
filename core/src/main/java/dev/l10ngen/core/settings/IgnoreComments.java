package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the {@code l10ngen:ignore RULE} comments that suppress a finding, in any kind of file that
 * has comments.
 */
public final class IgnoreComments {
  private static final String DIRECTIVE = "l10ngen:ignore";
  // A minified file is one line, and must not be searched whole for each finding.
  private static final int MAX_SCAN_DISTANCE = 1_000;
  private static final Pattern WORD = Pattern.compile("\\w++(-\\w++){0,5}+");
  private static final Pattern COMMENT_LINE = Pattern.compile("(//|#).*|/\\*.*\\*/|<!--.*-->");

  // Files are compared by identity, because a position that represents a whole file has the same
  // path but no content.
  private final IdentityHashMap<SourceFile, Boolean> hasDirectiveByFile = new IdentityHashMap<>();

  /**
   * Returns whether {@code rule} is suppressed on the line of {@code position}, or by a comment
   * that is alone on the line above.
   */
  public boolean isSuppressed(Position position, Rule rule) {
    if (!hasDirectiveByFile.computeIfAbsent(
        position.file(), file -> file.content().contains(DIRECTIVE))) {
      return false;
    }

    String content = position.file().content();
    int start = startOfLine(content, position.offset());
    int end = position.offset();
    while (end < Math.min(content.length(), position.offset() + MAX_SCAN_DISTANCE)
        && !isLineBreak(content, end)) {
      end++;
    }
    int previousLineEnd = Math.max(0, start - (content.startsWith("\r\n", start - 2) ? 2 : 1));
    String previousLine =
        content.substring(startOfLine(content, previousLineEnd), previousLineEnd).strip();
    return hasDirectiveFor(content.substring(start, end), rule)
        || (hasDirectiveFor(previousLine, rule) && COMMENT_LINE.matcher(previousLine).matches());
  }

  /**
   * Returns the rule ids that a directive lists, including misspelled ones, or a single "" if it
   * lists none. Any words after the ids are the user's explanation.
   */
  public static List<String> parseRuleIds(String argument) {
    List<String> ids = new ArrayList<>();
    Matcher word = WORD.matcher(argument);
    while (word.find()
        && (ids.isEmpty() || word.group().contains("-") || Rule.fromId(word.group()).isPresent())) {
      ids.add(word.group());
    }
    return ids.isEmpty() ? List.of("") : ids;
  }

  private static boolean hasDirectiveFor(String line, Rule rule) {
    for (int offset = line.indexOf(DIRECTIVE);
        offset >= 0;
        offset = line.indexOf(DIRECTIVE, offset + 1)) {
      if (rule.isAmong(parseRuleIds(line.substring(offset + DIRECTIVE.length())))) {
        return true;
      }
    }
    return false;
  }

  private static int startOfLine(String content, int offset) {
    int start = offset;
    while (start > Math.max(0, offset - MAX_SCAN_DISTANCE) && !isLineBreak(content, start - 1)) {
      start--;
    }
    return start;
  }

  private static boolean isLineBreak(String content, int index) {
    return content.charAt(index) == '\n' || content.charAt(index) == '\r';
  }
}
