package dev.l10ngen.processor.control;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code l10ngen:ignore RULE} beside a place, in a file of any kind that has comments. */
public final class IgnoreComments {
  private static final String MARK = "l10ngen:ignore";
  // A minified file is one line, and must not be searched whole for each finding.
  private static final int REACH = 1_000;
  private static final Pattern WORD = Pattern.compile("\\w++(-\\w++){0,5}+");
  private static final Pattern COMMENT_LINE = Pattern.compile("(//|#).*|/\\*.*\\*/|<!--.*-->");

  // By identity: a position that stands for a whole file has its path, but none of its text.
  private final IdentityHashMap<SourceFile, Boolean> marked = new IdentityHashMap<>();

  /** Whether the place's line, or a comment alone on the line above, silences the rule. */
  public boolean silence(Position position, Rule rule) {
    if (!marked.computeIfAbsent(position.file(), file -> file.content().contains(MARK))) {
      return false;
    }

    String content = position.file().content();
    int start = startOfLine(content, position.offset());
    int end = position.offset();
    while (end < Math.min(content.length(), position.offset() + REACH) && !isBreak(content, end)) {
      end++;
    }
    int endAbove = Math.max(0, start - (content.startsWith("\r\n", start - 2) ? 2 : 1));
    String above = content.substring(startOfLine(content, endAbove), endAbove).strip();
    return names(content.substring(start, end), rule)
        || (names(above, rule) && COMMENT_LINE.matcher(above).matches());
  }

  /**
   * The ids that a directive lists, be they rules or slips. Other words after them are a reason.
   */
  public static List<String> idsIn(String argument) {
    List<String> ids = new ArrayList<>();
    Matcher word = WORD.matcher(argument);
    while (word.find()
        && (ids.isEmpty() || word.group().contains("-") || Rule.of(word.group()).isPresent())) {
      ids.add(word.group());
    }
    return ids.isEmpty() ? List.of("") : ids;
  }

  private static boolean names(String line, Rule rule) {
    for (int at = line.indexOf(MARK); at >= 0; at = line.indexOf(MARK, at + 1)) {
      if (idsIn(line.substring(at + MARK.length())).contains(rule.id())) {
        return true;
      }
    }
    return false;
  }

  private static int startOfLine(String content, int offset) {
    int start = offset;
    while (start > Math.max(0, offset - REACH) && !isBreak(content, start - 1)) {
      start--;
    }
    return start;
  }

  private static boolean isBreak(String content, int index) {
    return content.charAt(index) == '\n' || content.charAt(index) == '\r';
  }
}
