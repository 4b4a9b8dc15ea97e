package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.KeyValuePair;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsLexer.TokenKind;
import dev.l10ngen.core.format.apple.read.StringsParser;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.format.apple.write.StringsLayout.EntryBlock;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Sorts a {@code .strings} file by key and normalizes its layout. Keys, texts and comments are
 * copied as written.
 */
public final class StringsFormatter {
  // The sort is stable, so the last of two equal keys still takes effect.
  static final Comparator<String> KEY_ORDER =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String source;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();

  private StringsFormatter(String source) {
    this.source = source;
    Matcher firstLineEnd = LINE_END.matcher(source);
    this.lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "\n";
  }

  /**
   * Returns the formatted content in the file's encoding. A file with a syntax error, or a property
   * list, is returned unchanged.
   */
  public static Outcome<byte[]> format(InputFile file) throws InvalidInputException {
    SourceFile source = PropertyListReader.isBinary(file) ? null : file.decode();
    if (source == null || StringsReader.isXml(source)) {
      return new Outcome<>(file.bytes(), List.of());
    }
    Outcome<List<KeyValuePair>> parsed = StringsParser.parse(source);
    if (parsed.hasErrors()) {
      return new Outcome<>(
          file.bytes(), parsed.findings().stream().filter(Finding::isError).toList());
    }
    // Sorting can move a comment to the top, where the next run would treat it as the header.
    // Formatting twice gives a stable result.
    SourceFile firstPass = new SourceFile(file.path(), formatPairs(source, parsed.value()));
    String secondPass = formatPairs(firstPass, StringsParser.parse(firstPass).value());
    FileEncoding encoding = file.encoding();
    InputFile formatted =
        new InputFile(file.path(), encoding.encode(secondPass), Optional.of(encoding.charset()));
    // Without a byte order mark, the encoding is detected from the first bytes. The file is left
    // unchanged if sorting would change the detected encoding.
    return new Outcome<>(
        (formatted.encoding().equals(encoding) ? formatted : file).bytes(), List.of());
  }

  private static String formatPairs(SourceFile file, List<KeyValuePair> pairs) {
    return new StringsFormatter(file.content()).write(StringsLayout.of(file, pairs));
  }

  private String write(StringsLayout layout) {
    writeComments(layout.header());
    boolean needsBlankLine = true;
    for (EntryBlock block :
        layout.blocks().stream()
            .sorted(Comparator.comparing(EntryBlock::key, KEY_ORDER))
            .toList()) {
      if (needsBlankLine || !block.leadingComments().isEmpty()) {
        writeBlankLine();
      }
      needsBlankLine = !block.leadingComments().isEmpty();
      writeComments(block.leadingComments());
      if (needsBlankLine && block.tokens().get(0).precedingLineBreaks() > 1) {
        writeBlankLine();
      }
      writeEntry(block);
    }
    if (!layout.footer().isEmpty()) {
      writeBlankLine();
      writeComments(layout.footer());
    }
    return out.toString();
  }

  private void writeEntry(EntryBlock block) {
    List<StringsToken> tokens = block.tokens();
    if (tokens.stream().anyMatch(StringsToken::isComment)) {
      out.append(source, tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
    } else {
      out.append(
              tokens.stream()
                  .filter(token -> token.kind() != TokenKind.SYMBOL)
                  .map(
                      token ->
                          token.kind() == TokenKind.WORD
                              ? '"' + textOf(token) + '"'
                              : textOf(token))
                  .collect(Collectors.joining(" = ")))
          .append(';');
    }
    block.trailingComments().forEach(comment -> out.append(' ').append(textOf(comment)));
    out.append(lineEnd);
  }

  private void writeComments(List<StringsToken> comments) {
    for (int i = 0; i < comments.size(); i++) {
      if (i > 0 && comments.get(i).precedingLineBreaks() > 1) {
        writeBlankLine();
      }
      out.append(textOf(comments.get(i))).append(lineEnd);
    }
  }

  private void writeBlankLine() {
    out.append(out.isEmpty() ? "" : lineEnd);
  }

  private String textOf(StringsToken token) {
    return source.substring(token.start(), token.end());
  }
}
