package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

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

  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)generated (?:by|using|with) (?:L10nGen|SwiftGen|R\\.swift|tuist|xcstrings-tool|Shark)");
  private static final int HEADER = 600;

  /**
   * Empty for a file that is no code, or that holds generated accessors: those mention every name.
   */
  public static Optional<CodeFile> read(Path path) throws Refusal {
    Optional<CodeLanguage> language = CodeLanguage.of(path);
    if (language.isEmpty()) {
      return Optional.empty();
    }
    SourceFile source = text(InputFile.read(path, Optional.empty()));
    int header = Math.min(HEADER, source.content().length());
    return GENERATED.matcher(source.content()).region(0, header).find()
        ? Optional.empty()
        : Optional.of(of(source, language.get()));
  }

  // A stray byte in a comment is the compiler's business, and must not hide the file's uses.
  static SourceFile text(InputFile file) {
    try {
      return file.text();
    } catch (Refusal undecodable) {
      return new SourceFile(file.path(), new String(file.bytes(), StandardCharsets.ISO_8859_1));
    }
  }

  public static CodeFile of(SourceFile source, CodeLanguage language) {
    return new CodeLexer(source, language).read();
  }

  /** The literal that starts at this offset, or after the white space there. */
  public Optional<Literal> literalAt(int offset) {
    return Optional.ofNullable(literals.get(afterSpace(offset)));
  }

  int afterSpace(int offset) {
    int start = offset;
    while (start < skeleton.length() && Character.isWhitespace(skeleton.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The parts of a literal, with a gap at each end where {@code +} joins something to it. */
  List<String> pieces(Literal literal) {
    int before = literal.position().offset() - 1;
    while (before > 0
        && (Character.isWhitespace(skeleton.charAt(before)) || skeleton.charAt(before) == '=')) {
      before--;
    }
    boolean follows = skeleton.startsWith("+", before);
    boolean leads = skeleton.startsWith("+", afterSpace(literal.end()));
    if (!follows && !leads) {
      return literal.parts();
    }
    List<String> pieces = new ArrayList<>(follows ? List.of("") : List.of());
    pieces.addAll(literal.parts());
    pieces.addAll(leads ? List.of("") : List.of());
    return pieces;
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
