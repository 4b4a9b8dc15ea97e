package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.KeyValuePair;
import dev.l10ngen.core.format.apple.read.StringsLexer.StringsToken;
import dev.l10ngen.core.format.apple.read.StringsParser;
import dev.l10ngen.core.format.apple.read.StringsReader;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Removes entries and their comments from a {@code .strings} file. */
public final class StringsKeyRemover {
  private static final Pattern SECTION_HEADING =
      Pattern.compile("\\b(MARK|TODO|FIXME)\\b|#pragma|[-=*#]{4}");

  private StringsKeyRemover() {}

  public static String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    if (StringsReader.isXml(file)) {
      return PlistEditor.removeKeys(file, keys);
    }
    Outcome<List<KeyValuePair>> parsed = StringsParser.parse(file);
    for (Finding finding : parsed.findings()) {
      if (finding.isError()) {
        throw new InvalidInputException(finding);
      }
    }
    List<EntryRange> ranges =
        StringsLayout.of(file, parsed.value()).blocks().stream()
            .map(block -> rangeOf(block, file.content()))
            .toList();
    return EntryRange.removeEntries(file.content(), ranges, keys);
  }

  /**
   * Returns the range of an entry and its comments. A comment above it is excluded if a blank line
   * separates the two, or if it is a section heading.
   */
  private static EntryRange rangeOf(StringsLayout.EntryBlock block, String text) {
    StringsToken first = block.tokens().get(0);
    for (int i = block.leadingComments().size() - 1;
        i >= 0 && first.precedingLineBreaks() <= 1;
        i--) {
      StringsToken comment = block.leadingComments().get(i);
      if (SECTION_HEADING.matcher(text).region(comment.start() + 2, comment.end()).find()) {
        break;
      }
      first = comment;
    }
    List<StringsToken> lastTokens =
        block.trailingComments().isEmpty() ? block.tokens() : block.trailingComments();
    return new EntryRange(block.key(), first.start(), lastTokens.get(lastTokens.size() - 1).end());
  }
}
