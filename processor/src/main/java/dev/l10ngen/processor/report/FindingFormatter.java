package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;

/**
 * Formats one finding as a compiler would: the location and message, the source line with a caret,
 * and the fix.
 */
public final class FindingFormatter {
  private static final int CONTEXT_CHARS = 60;

  private FindingFormatter() {}

  /** Returns only the first line, with {@code suffix} between the message and the rule id. */
  static String formatHeadline(Finding finding, String suffix) {
    Position position = finding.position();
    String location = position == null ? "" : position + ": " + finding.severity().label() + ": ";
    return DisplayText.escape(location + finding.message())
        + suffix
        + " ["
        + finding.rule().id()
        + "]";
  }

  public static String format(Finding finding) {
    StringBuilder text = new StringBuilder(formatHeadline(finding, ""));
    Position position = finding.position();
    if (position != null && !position.file().content().isEmpty()) {
      text.append('\n').append(formatExcerpt(position));
    }
    if (!finding.fix().isEmpty()) {
      text.append("\n  ").append(DisplayText.escape(finding.fix()));
    }
    return text.toString();
  }

  /**
   * Prefixes {@code text} with the severity if the finding has no position, because Xcode
   * recognizes a message by its severity.
   */
  public static String ensureSeverityPrefix(Finding finding, String text) {
    return finding.position() == null ? finding.severity().label() + ": " + text : text;
  }

  private static String formatExcerpt(Position position) {
    String content = position.file().content();
    int offset = position.offset();
    int lineStart = offset - position.column() + 1;
    int start = Math.max(lineStart, offset - CONTEXT_CHARS);
    if (start > lineStart && Character.isLowSurrogate(content.charAt(start))) {
      start--;
    }
    int end = offset;
    while (end < content.length()
        && end <= offset + CONTEXT_CHARS
        && "\r\n".indexOf(content.charAt(end)) < 0) {
      end++;
    }
    String before =
        (start > lineStart ? "..." : "") + toPrintable(content.substring(start, offset));
    String after = toPrintable(DisplayText.truncate(content.substring(offset, end), CONTEXT_CHARS));
    return before
        + after
        + "\n"
        + " ".repeat(before.codePoints().map(c -> displayWidth(c)).sum())
        + "^";
  }

  private static String toPrintable(String source) {
    return DisplayText.escape(source.replace('\t', ' '));
  }

  /**
   * Returns the approximate number of terminal columns that a character takes, for aligning the
   * caret.
   */
  private static int displayWidth(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
