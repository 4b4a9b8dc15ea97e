package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.apple.read.Pair;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Kind;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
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
record StringsLayout(List<Lexeme> header, List<Block> blocks, List<Lexeme> footer) {
  private static final Pattern HEADER_WORDS =
      Pattern.compile(
          "Copyright|Created by|SPDX-License|^[/* \\t]*+\\w++\\.strings[/* \\t]*+$",
          Pattern.MULTILINE);

  /**
   * One entry.
   *
   * @param tokens from its key to its semicolon, with any comments between them
   * @param after the comments that follow on its line
   */
  record Block(String key, List<Lexeme> above, List<Lexeme> tokens, List<Lexeme> after) {}

  static StringsLayout of(SourceFile file, List<Pair> pairs) {
    Deque<Lexeme> rest = lexemes(file);
    List<Block> blocks = new ArrayList<>();
    List<Lexeme> header = List.of();
    for (Pair pair : pairs) {
      List<Lexeme> above = comments(take(rest, it -> it.start() < pair.key().position().offset()));
      List<Lexeme> tokens = take(rest, it -> it.start() < pair.end());
      List<Lexeme> after = take(rest, it -> it.lineBreaks() == 0 && it.isComment());
      if (blocks.isEmpty()) {
        int length = headerLength(file, above, tokens.get(0));
        header = above.subList(0, length);
        above = above.subList(length, above.size());
      }
      blocks.add(new Block(pair.key().text(), above, tokens, after));
    }
    return new StringsLayout(header, blocks, comments(List.copyOf(rest)));
  }

  /** All above the last blank line; without one, up to a comment that reads like a header. */
  private static int headerLength(SourceFile file, List<Lexeme> comments, Lexeme key) {
    for (int i = comments.size(); i > 0; i--) {
      if ((i == comments.size() ? key : comments.get(i)).lineBreaks() > 1) {
        return i;
      }
    }
    int length = 0;
    for (int i = 0; i < comments.size(); i++) {
      Lexeme comment = comments.get(i);
      boolean continues = length == i && i > 0 && comment.kind() == Kind.LINE_COMMENT;
      if (continues
          || HEADER_WORDS.matcher(file.content()).region(comment.start(), comment.end()).find()) {
        length = i + 1;
      }
    }
    return length;
  }

  private static Deque<Lexeme> lexemes(SourceFile file) {
    Deque<Lexeme> lexemes = new ArrayDeque<>();
    StringsLexer lexer = new StringsLexer(file.content());
    for (Lexeme next = lexer.next(); next.kind() != Kind.END; next = lexer.next()) {
      lexemes.add(next);
    }
    return lexemes;
  }

  private static List<Lexeme> take(Deque<Lexeme> rest, Predicate<Lexeme> wanted) {
    List<Lexeme> taken = new ArrayList<>();
    while (!rest.isEmpty() && wanted.test(rest.getFirst())) {
      taken.add(rest.removeFirst());
    }
    return taken;
  }

  /** Between entries, all else is a stray semicolon or a brace. */
  private static List<Lexeme> comments(List<Lexeme> gap) {
    return gap.stream().filter(Lexeme::isComment).toList();
  }
}
