package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the comments in the gap between two tokens of a {@code .strings} file, and assigns each
 * to the entry before the gap or to the entry after it.
 */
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
    // A comment above a blank line is a file header or a section title, not the next key's comment.
    if (next.precedingLineBreaks() > 1) {
      leadingComments.clear();
    }
  }

  /** Returns the comments directly above the token that ends the gap. */
  String leadingComments() {
    return joinComments(leadingComments);
  }

  /** Returns the comments on the same line as the token that starts the gap. */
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
      // A documentation comment opens with three characters (/** or ///), so the third is skipped.
      start += start < end && source.charAt(start) == source.charAt(start - 1) ? 1 : 0;
      text.append(source.substring(start, end).strip()).append('\n');
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n').strip();
  }
}
