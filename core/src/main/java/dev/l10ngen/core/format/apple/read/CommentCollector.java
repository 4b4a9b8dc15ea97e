package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Shares the comments between two tokens out: to the entry before them, or to the one after. */
final class CommentCollector {
  private final String source;
  private final List<StringsToken> trailingComments = new ArrayList<>();
  private final List<StringsToken> leadingComments = new ArrayList<>();
  private boolean onEntryLine;

  CommentCollector(String source) {
    this.source = source;
  }

  void startGap(boolean afterToken) {
    trailingComments.clear();
    leadingComments.clear();
    onEntryLine = afterToken;
  }

  void add(StringsToken comment) {
    onEntryLine &= comment.precedingLineBreaks() == 0;
    if (onEntryLine) {
      trailingComments.add(comment);
      return;
    }
    if (comment.precedingLineBreaks() > 1) {
      leadingComments.clear();
    }
    leadingComments.add(comment);
  }

  void endGap(StringsToken next) {
    // A blank line sets a file's header or a section's title apart from the key below it.
    if (next.precedingLineBreaks() > 1) {
      leadingComments.clear();
    }
  }

  /** The comments right above the token that ends this gap. */
  String leadingComments() {
    return joinComments(leadingComments);
  }

  /** The comments on the line of the token that starts this gap. */
  String trailingComments() {
    return joinComments(trailingComments);
  }

  private String joinComments(List<StringsToken> comments) {
    if (comments.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (StringsToken comment : comments) {
      int end = comment.end() - (comment.kind() == TokenKind.BLOCK_COMMENT ? 2 : 0);
      int start = comment.start() + 2;
      // The third mark of /** and ///.
      start += start < end && source.charAt(start) == source.charAt(start - 1) ? 1 : 0;
      text.append(source.substring(start, end).strip()).append('\n');
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n').strip();
  }
}
