package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.KeyValuePair;
import dev.l10ngen.core.format.apple.read.StringsLexer;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Divides a well-formed {@code .strings} file into a header, entry blocks that can be reordered,
 * and a footer. Every comment belongs to one of these.
 *
 * @param header the comments at the top of the file that belong to no key
 * @param footer the comments below the last entry
 */
record StringsLayout(
    List<StringsToken> header, List<EntryBlock> blocks, List<StringsToken> footer) {
  private static final Pattern HEADER_WORDS =
      Pattern.compile(
          "Copyright|Created by|SPDX-License|^[/* \\t]*+\\w++\\.strings[/* \\t]*+$",
          Pattern.MULTILINE);

  /**
   * The tokens of one entry and its comments.
   *
   * @param tokens the tokens from the key to the semicolon, including any comments between them
   * @param trailingComments the comments after the semicolon on the same line
   */
  record EntryBlock(
      String key,
      List<StringsToken> leadingComments,
      List<StringsToken> tokens,
      List<StringsToken> trailingComments) {}

  static StringsLayout of(SourceFile file, List<KeyValuePair> pairs) {
    Deque<StringsToken> remaining = tokenize(file);
    List<EntryBlock> blocks = new ArrayList<>();
    List<StringsToken> header = List.of();
    for (KeyValuePair pair : pairs) {
      List<StringsToken> leading =
          filterComments(takeWhile(remaining, it -> it.start() < pair.key().position().offset()));
      List<StringsToken> tokens = takeWhile(remaining, it -> it.start() < pair.endOffset());
      List<StringsToken> trailing =
          takeWhile(remaining, it -> it.precedingLineBreaks() == 0 && it.isComment());
      if (blocks.isEmpty()) {
        int length = headerLength(file, leading, tokens.get(0));
        header = leading.subList(0, length);
        leading = leading.subList(length, leading.size());
      }
      blocks.add(new EntryBlock(pair.key().text(), leading, tokens, trailing));
    }
    return new StringsLayout(header, blocks, filterComments(List.copyOf(remaining)));
  }

  /**
   * Returns how many comments form the file header: all those above the last blank line or, if
   * there is none, those up to the last one that looks like a header.
   */
  private static int headerLength(SourceFile file, List<StringsToken> comments, StringsToken key) {
    for (int i = comments.size(); i > 0; i--) {
      if ((i == comments.size() ? key : comments.get(i)).precedingLineBreaks() > 1) {
        return i;
      }
    }
    int length = 0;
    for (int i = 0; i < comments.size(); i++) {
      StringsToken comment = comments.get(i);
      boolean continuesHeader = length == i && i > 0 && comment.kind() == TokenKind.LINE_COMMENT;
      if (continuesHeader
          || HEADER_WORDS.matcher(file.content()).region(comment.start(), comment.end()).find()) {
        length = i + 1;
      }
    }
    return length;
  }

  private static Deque<StringsToken> tokenize(SourceFile file) {
    Deque<StringsToken> tokens = new ArrayDeque<>();
    StringsLexer lexer = new StringsLexer(file.content());
    for (StringsToken next = lexer.next(); next.kind() != TokenKind.END; next = lexer.next()) {
      tokens.add(next);
    }
    return tokens;
  }

  private static List<StringsToken> takeWhile(
      Deque<StringsToken> remaining, Predicate<StringsToken> condition) {
    List<StringsToken> taken = new ArrayList<>();
    while (!remaining.isEmpty() && condition.test(remaining.getFirst())) {
      taken.add(remaining.removeFirst());
    }
    return taken;
  }

  /**
   * Returns the comments in a gap between entries. Any other token there is a stray semicolon or a
   * brace.
   */
  private static List<StringsToken> filterComments(List<StringsToken> gap) {
    return gap.stream().filter(StringsToken::isComment).toList();
  }
}
