package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code l10ngen:ignore RULE} beside a place, in a file of any kind that has comments. */
public final class IgnoreComments {
  private static final String DIRECTIVE = "l10ngen:ignore";
  // A minified file is one line, and must not be searched whole for each finding.
  private static final int MAX_SCAN_DISTANCE = 1_000;
  private static final Pattern WORD = Pattern.compile("\\w++(-\\w++){0,5}+");
  private static final Pattern COMMENT_LINE = Pattern.compile("(//|#).*|/\\*.*\\*/|<!--.*-->");

  // By identity: a position that stands for a whole file has its path, but none of its text.
  private final IdentityHashMap<SourceFile, Boolean> hasDirectiveByFile = new IdentityHashMap<>();

  /** Whether the place's line, or a comment alone on the line above, silences the rule. */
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
    int endAbove = Math.max(0, start - (content.startsWith("\r\n", start - 2) ? 2 : 1));
    String above = content.substring(startOfLine(content, endAbove), endAbove).strip();
    return hasDirectiveFor(content.substring(start, end), rule)
        || (hasDirectiveFor(above, rule) && COMMENT_LINE.matcher(above).matches());
  }

  /**
   * The ids that a directive lists, be they rules or slips. Other words after them are a reason.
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
    for (int at = line.indexOf(DIRECTIVE); at >= 0; at = line.indexOf(DIRECTIVE, at + 1)) {
      if (parseRuleIds(line.substring(at + DIRECTIVE.length())).contains(rule.id())) {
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
