package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Kind;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
import java.util.ArrayList;
import java.util.List;

/** Shares the comments between two tokens out: to the entry before them, or to the one after. */
final class CommentCollector {
  private final String source;
  private final List<Lexeme> after = new ArrayList<>();
  private final List<Lexeme> above = new ArrayList<>();
  private boolean onEntryLine;

  CommentCollector(String source) {
    this.source = source;
  }

  void startGap(boolean afterToken) {
    after.clear();
    above.clear();
    onEntryLine = afterToken;
  }

  void add(Lexeme comment) {
    onEntryLine &= comment.lineBreaks() == 0;
    if (onEntryLine) {
      after.add(comment);
      return;
    }
    if (comment.lineBreaks() > 1) {
      above.clear();
    }
    above.add(comment);
  }

  void endGap(Lexeme next) {
    // A blank line sets a file's header or a section's title apart from the key below it.
    if (next.lineBreaks() > 1) {
      above.clear();
    }
  }

  /** The comments right above the token that ends this gap. */
  String above() {
    return text(above);
  }

  /** The comments on the line of the token that starts this gap. */
  String after() {
    return text(after);
  }

  private String text(List<Lexeme> comments) {
    if (comments.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (Lexeme comment : comments) {
      int end = comment.end() - (comment.kind() == Kind.BLOCK_COMMENT ? 2 : 0);
      int start = comment.start() + 2;
      // The third mark of /** and ///.
      start += start < end && source.charAt(start) == source.charAt(start - 1) ? 1 : 0;
      text.append(source.substring(start, end).strip()).append('\n');
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n').strip();
  }
}
