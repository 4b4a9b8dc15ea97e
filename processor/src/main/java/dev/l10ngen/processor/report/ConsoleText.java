package dev.l10ngen.processor.report;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Visible;

/** A finding as a compiler would print it: the place, the line, a caret and the fix. */
public final class ConsoleText {
  private static final int CONTEXT = 60;

  private ConsoleText() {}

  /** The first line alone, with {@code aside} after the message. */
  static String headline(Finding finding, String aside) {
    Position position = finding.position();
    String place = position == null ? "" : position + ": " + finding.severity().label() + ": ";
    return Visible.of(place + finding.message()) + aside + " [" + finding.rule().id() + "]";
  }

  public static String of(Finding finding) {
    StringBuilder text = new StringBuilder(headline(finding, ""));
    Position position = finding.position();
    if (position != null && !position.file().content().isEmpty()) {
      text.append('\n').append(excerpt(position));
    }
    if (!finding.fix().isEmpty()) {
      text.append("\n  ").append(Visible.of(finding.fix()));
    }
    return text.toString();
  }

  /** A finding without a place still starts with its severity, which Xcode looks for. */
  public static String labelled(Finding finding, String text) {
    return finding.position() == null ? finding.severity().label() + ": " + text : text;
  }

  private static String excerpt(Position position) {
    String content = position.file().content();
    int offset = position.offset();
    int lineStart = offset - position.column() + 1;
    int start = Math.max(lineStart, offset - CONTEXT);
    if (start > lineStart && Character.isLowSurrogate(content.charAt(start))) {
      start--;
    }
    int end = offset;
    while (end < content.length()
        && end <= offset + CONTEXT
        && "\r\n".indexOf(content.charAt(end)) < 0) {
      end++;
    }
    String before = (start > lineStart ? "..." : "") + show(content.substring(start, offset));
    String after = show(Visible.shorten(content.substring(offset, end), CONTEXT));
    return before + after + "\n" + " ".repeat(before.codePoints().map(c -> cells(c)).sum()) + "^";
  }

  private static String show(String source) {
    return Visible.of(source.replace('\t', ' '));
  }

  /** How many columns a terminal gives a character, closely enough to aim a caret. */
  private static int cells(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
