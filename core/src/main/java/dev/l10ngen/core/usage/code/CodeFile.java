package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.usage.files.TextFileReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A source file with its comments and string literals separated from its code. Both views keep the
 * file's offsets, so the offset of a match in a view is also its offset in the file.
 *
 * @param withoutComments the content with comments replaced by spaces
 * @param codeOnly the content with comments and the text of literals replaced by spaces;
 *     interpolated code is kept
 * @param literals the string literals by start offset
 * @param isAmbiguous whether the lexer may have taken some code for a comment or a literal
 */
public record CodeFile(
    SourceFile source,
    CodeLanguage language,
    String withoutComments,
    String codeOnly,
    NavigableMap<Integer, StringLiteral> literals,
    boolean isAmbiguous) {

  /**
   * Reads a source file. Returns empty if the file is not in a known language, or if it contains
   * generated accessors, which would make every key look used.
   */
  public static Optional<CodeFile> read(Path path) throws InvalidInputException {
    Optional<CodeLanguage> language = CodeLanguage.of(path);
    if (language.isEmpty()) {
      return Optional.empty();
    }
    SourceFile source =
        TextFileReader.decodeLeniently(InputFile.readUnprotected(path, Optional.empty()));
    return GeneratedFiles.hasGeneratorMarker(source)
        ? Optional.empty()
        : Optional.of(of(source, language.get()));
  }

  public static CodeFile of(SourceFile source, CodeLanguage language) {
    return new CodeLexer(source, language).lex();
  }

  /** Returns the literal that starts at {@code offset}, after any white space. */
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

  /**
   * Returns the parts of a literal, with an empty part at each end where {@code +} joins something
   * to it. For {@code "flag_" + code}, these are "flag_" and "".
   */
  List<String> partsWithConcatenation(StringLiteral literal) {
    int before = literal.position().offset() - 1;
    while (before > 0
        && (Character.isWhitespace(codeOnly.charAt(before)) || codeOnly.charAt(before) == '=')) {
      before--;
    }
    boolean hasPlusBefore = codeOnly.startsWith("+", before);
    boolean hasPlusAfter = codeOnly.startsWith("+", skipWhitespace(literal.end()));
    if (!hasPlusBefore && !hasPlusAfter) {
      return literal.parts();
    }
    List<String> parts = new ArrayList<>(hasPlusBefore ? List.of("") : List.of());
    parts.addAll(literal.parts());
    parts.addAll(hasPlusAfter ? List.of("") : List.of());
    return parts;
  }

  /**
   * Scans the rest of a call from {@code from}, skipping whatever is in nested brackets.
   *
   * @return the first offset at which {@code stop} is true or the call closes, or else {@code
   *     limit}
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
