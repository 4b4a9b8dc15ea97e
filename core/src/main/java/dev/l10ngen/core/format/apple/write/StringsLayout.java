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
 * A well-formed {@code .strings} file as blocks that can change places, with every comment in one.
 *
 * @param header the comments that open the file and belong to no key
 * @param footer the comments below the last entry
 */
record StringsLayout(
    List<StringsToken> header, List<EntryBlock> blocks, List<StringsToken> footer) {
  private static final Pattern HEADER_WORDS =
      Pattern.compile(
          "Copyright|Created by|SPDX-License|^[/* \\t]*+\\w++\\.strings[/* \\t]*+$",
          Pattern.MULTILINE);

  /**
   * One entry.
   *
   * @param tokens from its key to its semicolon, with any comments between them
   * @param trailingComments the comments that follow on its line
   */
  record EntryBlock(
      String key,
      List<StringsToken> leadingComments,
      List<StringsToken> tokens,
      List<StringsToken> trailingComments) {}

  static StringsLayout of(SourceFile file, List<KeyValuePair> pairs) {
    Deque<StringsToken> rest = tokenize(file);
    List<EntryBlock> blocks = new ArrayList<>();
    List<StringsToken> header = List.of();
    for (KeyValuePair pair : pairs) {
      List<StringsToken> above =
          filterComments(takeWhile(rest, it -> it.start() < pair.key().position().offset()));
      List<StringsToken> tokens = takeWhile(rest, it -> it.start() < pair.endOffset());
      List<StringsToken> after =
          takeWhile(rest, it -> it.precedingLineBreaks() == 0 && it.isComment());
      if (blocks.isEmpty()) {
        int length = headerLength(file, above, tokens.get(0));
        header = above.subList(0, length);
        above = above.subList(length, above.size());
      }
      blocks.add(new EntryBlock(pair.key().text(), above, tokens, after));
    }
    return new StringsLayout(header, blocks, filterComments(List.copyOf(rest)));
  }

  /** All above the last blank line; without one, up to a comment that reads like a header. */
  private static int headerLength(SourceFile file, List<StringsToken> comments, StringsToken key) {
    for (int i = comments.size(); i > 0; i--) {
      if ((i == comments.size() ? key : comments.get(i)).precedingLineBreaks() > 1) {
        return i;
      }
    }
    int length = 0;
    for (int i = 0; i < comments.size(); i++) {
      StringsToken comment = comments.get(i);
      boolean continues = length == i && i > 0 && comment.kind() == TokenKind.LINE_COMMENT;
      if (continues
          || HEADER_WORDS.matcher(file.content()).region(comment.start(), comment.end()).find()) {
        length = i + 1;
      }
    }
    return length;
  }

  private static Deque<StringsToken> tokenize(SourceFile file) {
    Deque<StringsToken> lexemes = new ArrayDeque<>();
    StringsLexer lexer = new StringsLexer(file.content());
    for (StringsToken next = lexer.next(); next.kind() != TokenKind.END; next = lexer.next()) {
      lexemes.add(next);
    }
    return lexemes;
  }

  private static List<StringsToken> takeWhile(
      Deque<StringsToken> rest, Predicate<StringsToken> wanted) {
    List<StringsToken> taken = new ArrayList<>();
    while (!rest.isEmpty() && wanted.test(rest.getFirst())) {
      taken.add(rest.removeFirst());
    }
    return taken;
  }

  /** Between entries, all else is a stray semicolon or a brace. */
  private static List<StringsToken> filterComments(List<StringsToken> gap) {
    return gap.stream().filter(StringsToken::isComment).toList();
  }
}
