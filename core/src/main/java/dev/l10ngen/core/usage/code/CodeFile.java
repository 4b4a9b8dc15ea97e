package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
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
 * @param codeOnly that, with spaces for the text of literals too; interpolated code stays
 * @param literals by the offset at which each starts
 */
public record CodeFile(
    SourceFile source,
    CodeLanguage language,
    String withoutComments,
    String codeOnly,
    NavigableMap<Integer, StringLiteral> literals) {

  private static final Pattern GENERATED_MARKER =
      Pattern.compile(
          "(?i)generated (?:by|using|with) (?:L10nGen|SwiftGen|R\\.swift|tuist|xcstrings-tool|Shark)");
  private static final int HEADER_LENGTH = 600;

  /**
   * Empty for a file that is no code, or that holds generated accessors: those mention every name.
   */
  public static Optional<CodeFile> read(Path path) throws InvalidInputException {
    Optional<CodeLanguage> language = CodeLanguage.of(path);
    if (language.isEmpty()) {
      return Optional.empty();
    }
    SourceFile source = decodeLeniently(InputFile.read(path, Optional.empty()));
    int header = Math.min(HEADER_LENGTH, source.content().length());
    return GENERATED_MARKER.matcher(source.content()).region(0, header).find()
        ? Optional.empty()
        : Optional.of(of(source, language.get()));
  }

  // A stray byte in a comment is the compiler's business, and must not hide the file's uses.
  public static SourceFile decodeLeniently(InputFile file) {
    try {
      return file.decode();
    } catch (InvalidInputException undecodable) {
      return new SourceFile(file.path(), new String(file.bytes(), StandardCharsets.ISO_8859_1));
    }
  }

  public static CodeFile of(SourceFile source, CodeLanguage language) {
    return new CodeLexer(source, language).lex();
  }

  /** The literal that starts at this offset, or after the white space there. */
  public Optional<StringLiteral> literalAt(int offset) {
    return Optional.ofNullable(literals.get(skipWhitespace(offset)));
  }

  int skipWhitespace(int offset) {
    int start = offset;
    while (start < codeOnly.length() && Character.isWhitespace(codeOnly.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The parts of a literal, with a gap at each end where {@code +} joins something to it. */
  List<String> partsWithConcatenation(StringLiteral literal) {
    int before = literal.position().offset() - 1;
    while (before > 0
        && (Character.isWhitespace(codeOnly.charAt(before)) || codeOnly.charAt(before) == '=')) {
      before--;
    }
    boolean follows = codeOnly.startsWith("+", before);
    boolean leads = codeOnly.startsWith("+", skipWhitespace(literal.end()));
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
  public int scanArguments(int from, int limit, IntPredicate stop) {
    int end = Math.min(limit, codeOnly.length());
    int depth = 0;
    for (int i = from; i < end; i++) {
      char c = codeOnly.charAt(i);
      boolean closes = c == ')' || c == ']' || c == '}';
      if (depth == 0 && (closes || stop.test(i))) {
        return i;
      }
      depth += closes ? -1 : c == '(' || c == '[' || c == '{' ? 1 : 0;
    }
    return end;
  }
}
