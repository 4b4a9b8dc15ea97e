package dev.l10ngen.processor.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One file of code. Its views have the file's own offsets, so a match in one is a place in it.
 *
 * @param withoutComments the content, with spaces for comments
 * @param skeleton that, with spaces for the text of literals too; interpolated code stays
 * @param literals by the offset at which each starts
 */
public record CodeFile(
    SourceFile source,
    CodeLanguage language,
    String withoutComments,
    String skeleton,
    NavigableMap<Integer, Literal> literals) {

  private static final Pattern GENERATED = Pattern.compile("Generated (by L10nGen|using SwiftGen)");
  private static final int HEADER = 600;

  /**
   * Empty for a file that is no code, or that we or SwiftGen generated: that mentions every name.
   */
  public static Optional<CodeFile> read(Path path) throws Refusal {
    Optional<CodeLanguage> language = CodeLanguage.of(path);
    if (language.isEmpty()) {
      return Optional.empty();
    }
    SourceFile source = text(path);
    int header = Math.min(HEADER, source.content().length());
    return GENERATED.matcher(source.content()).region(0, header).find()
        ? Optional.empty()
        : Optional.of(of(source, language.get()));
  }

  // A stray byte in a comment is the compiler's business, and must not hide the file's uses.
  private static SourceFile text(Path path) throws Refusal {
    InputFile file = InputFile.read(path, Optional.of(StandardCharsets.ISO_8859_1));
    try {
      return file.text();
    } catch (Refusal undecodable) {
      return new SourceFile(path, new String(file.bytes(), UTF_8));
    }
  }

  public static CodeFile of(SourceFile source, CodeLanguage language) {
    return new CodeLexer(source, language).read();
  }

  /** The literal that starts at this offset, or after the white space there. */
  public Optional<Literal> literalAt(int offset) {
    return Optional.ofNullable(literals.get(afterSpace(offset)));
  }

  private int afterSpace(int offset) {
    int start = offset;
    while (start < skeleton.length() && Character.isWhitespace(skeleton.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The parts of a literal, and an empty one more if {@code +} adds to it. */
  public List<String> pieces(Literal literal) {
    return skeleton.startsWith("+", afterSpace(literal.end()))
        ? Stream.concat(literal.parts().stream(), Stream.of("")).toList()
        : literal.parts();
  }

  /** The literals that follow a match in the code, such as one of {@code Image\s*\(}. */
  public List<Literal> literalsAfter(Pattern code) {
    return code.matcher(skeleton)
        .results()
        .flatMap(match -> literalAt(match.end()).stream())
        .toList();
  }

  /**
   * Walks the rest of a call from {@code from}, passing over whatever is in brackets of its own.
   *
   * @return the first offset at which {@code stop} holds or the call closes, or else {@code limit}
   */
  public int walk(int from, int limit, IntPredicate stop) {
    int end = Math.min(limit, skeleton.length());
    int depth = 0;
    for (int i = from; i < end; i++) {
      char c = skeleton.charAt(i);
      boolean closes = c == ')' || c == ']' || c == '}';
      if (depth == 0 && (closes || stop.test(i))) {
        return i;
      }
      depth += closes ? -1 : c == '(' || c == '[' || c == '{' ? 1 : 0;
    }
    return end;
  }
}
