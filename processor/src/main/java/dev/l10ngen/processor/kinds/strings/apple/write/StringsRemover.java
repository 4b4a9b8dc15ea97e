package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.apple.read.Pair;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsLexer.Lexeme;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsParser;
import dev.l10ngen.processor.kinds.strings.apple.read.StringsReader;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes entries out of a {@code .strings} file. */
public final class StringsRemover {
  private static final Pattern HEADING =
      Pattern.compile("\\b(MARK|TODO|FIXME)\\b|#pragma|[-=*#]{4}");

  private StringsRemover() {}

  public static String without(SourceFile file, Set<String> keys) throws Refusal {
    if (StringsReader.isXml(file)) {
      return PlistEntries.without(file, keys);
    }
    Outcome<List<Pair>> parsed = StringsParser.parse(file);
    for (Finding finding : parsed.findings()) {
      if (finding.isError()) {
        throw new Refusal(finding);
      }
    }
    List<Extent> extents =
        StringsLayout.of(file, parsed.value()).blocks().stream()
            .map(block -> extent(block, file.content()))
            .toList();
    return Extent.without(file.content(), extents, keys);
  }

  /** A comment belongs to the entry unless a blank line parts them, or it heads a section. */
  private static Extent extent(StringsLayout.Block block, String text) {
    Lexeme first = block.tokens().get(0);
    for (int i = block.above().size() - 1; i >= 0 && first.lineBreaks() <= 1; i--) {
      Lexeme comment = block.above().get(i);
      if (HEADING.matcher(text).region(comment.start() + 2, comment.end()).find()) {
        break;
      }
      first = comment;
    }
    List<Lexeme> last = block.after().isEmpty() ? block.tokens() : block.after();
    return new Extent(block.key(), first.start(), last.get(last.size() - 1).end());
  }
}
