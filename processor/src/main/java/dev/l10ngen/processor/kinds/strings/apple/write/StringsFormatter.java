package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Encoding;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.strings.apple.read.Pair;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Kind;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsParser;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsReader;
import dev.l10ngen.processor.kinds.strings.apple.write.StringsLayout.Block;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts and tidies a {@code .strings} file. Keys, texts and comments are copied as written. */
public final class StringsFormatter {
  // The sort is stable, so the last of two equal keys is still the one that counts.
  static final Comparator<String> KEY_ORDER =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String source;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();

  private StringsFormatter(String source) {
    this.source = source;
    Matcher first = LINE_END.matcher(source);
    this.lineEnd = first.find() ? first.group() : "\n";
  }

  /**
   * The tidy bytes, in the file's own encoding. After an error, and for a property list, its own.
   */
  public static Outcome<byte[]> format(InputFile file) throws Refusal {
    SourceFile source = PropertyList.isBinary(file) ? null : file.text();
    if (source == null || StringsReader.isXml(source)) {
      return new Outcome<>(file.bytes(), List.of());
    }
    Outcome<List<Pair>> parsed = StringsParser.parse(source);
    if (parsed.failed()) {
      return new Outcome<>(
          file.bytes(), parsed.findings().stream().filter(Finding::isError).toList());
    }
    // Sorting can lift a comment to the top, where the next run would take it for the header.
    SourceFile once = new SourceFile(file.path(), tidy(source, parsed.value()));
    String twice = tidy(once, StringsParser.parse(once).value());
    Encoding encoding = file.encoding();
    InputFile tidy =
        new InputFile(file.path(), encoding.encode(twice), Optional.of(encoding.charset()));
    // Without a mark, the encoding is told from the first bytes, and sorting changes those.
    return new Outcome<>((tidy.encoding().equals(encoding) ? tidy : file).bytes(), List.of());
  }

  private static String tidy(SourceFile file, List<Pair> pairs) {
    return new StringsFormatter(file.content()).write(StringsLayout.of(file, pairs));
  }

  private String write(StringsLayout layout) {
    comments(layout.header());
    boolean apart = true;
    for (Block block :
        layout.blocks().stream().sorted(Comparator.comparing(Block::key, KEY_ORDER)).toList()) {
      if (apart || !block.above().isEmpty()) {
        blankLine();
      }
      apart = !block.above().isEmpty();
      comments(block.above());
      if (apart && block.tokens().get(0).lineBreaks() > 1) {
        blankLine();
      }
      entry(block);
    }
    if (!layout.footer().isEmpty()) {
      blankLine();
      comments(layout.footer());
    }
    return out.toString();
  }

  private void entry(Block block) {
    List<Lexeme> tokens = block.tokens();
    if (tokens.stream().anyMatch(Lexeme::isComment)) {
      out.append(source, tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
    } else {
      out.append(
              tokens.stream()
                  .filter(token -> token.kind() != Kind.SYMBOL)
                  .map(token -> token.kind() == Kind.WORD ? '"' + text(token) + '"' : text(token))
                  .collect(Collectors.joining(" = ")))
          .append(';');
    }
    block.after().forEach(comment -> out.append(' ').append(text(comment)));
    out.append(lineEnd);
  }

  private void comments(List<Lexeme> comments) {
    for (int i = 0; i < comments.size(); i++) {
      if (i > 0 && comments.get(i).lineBreaks() > 1) {
        blankLine();
      }
      out.append(text(comments.get(i))).append(lineEnd);
    }
  }

  private void blankLine() {
    out.append(out.isEmpty() ? "" : lineEnd);
  }

  private String text(Lexeme lexeme) {
    return source.substring(lexeme.start(), lexeme.end());
  }
}
