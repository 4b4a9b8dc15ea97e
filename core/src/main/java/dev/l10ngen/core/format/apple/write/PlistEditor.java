package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.PropertyListReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes and sorts the entries of an XML property list, such as a {@code .stringsdict} file. Each
 * entry keeps its comments and formatting.
 */
public final class PlistEditor {
  private static final Pattern XML_MARKUP =
      Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<[^>]*+>", Pattern.DOTALL);
  private static final Pattern BLANK_LINE = Pattern.compile("(\r\n?+|\n)[ \t]*+[\r\n]");

  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("[ \t]*+<!--(?:(?!-->).)*+-->(?=[ \t]*+[\r\n])");

  private PlistEditor() {}

  public static String removeKeys(SourceFile file, Set<String> keys) throws InvalidInputException {
    return EntryRange.removeEntries(file.content(), findEntryRanges(file), keys);
  }

  /**
   * Sorts the entries by key, and leaves the text between them in place. A binary file is returned
   * unchanged.
   */
  public static Outcome<byte[]> sort(InputFile file) throws InvalidInputException {
    if (PropertyListReader.isBinary(file)) {
      return new Outcome<>(file.bytes(), List.of());
    }
    SourceFile source = file.decode();
    String text = source.content();
    List<EntryRange> ranges = findEntryRanges(source);
    Iterator<EntryRange> sorted =
        ranges.stream()
            .sorted(Comparator.comparing(EntryRange::key, StringsFormatter.KEY_ORDER))
            .iterator();
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (EntryRange range : ranges) {
      EntryRange entry = sorted.next();
      result.append(text, copied, range.start()).append(text, entry.start(), entry.end());
      copied = range.end();
    }
    return new Outcome<>(
        file.encoding().encode(result.append(text, copied, text.length()).toString()), List.of());
  }

  private static List<EntryRange> findEntryRanges(SourceFile file) throws InvalidInputException {
    DataNode.Dict root = PropertyListReader.read(file).asDict("the property list");
    String text = file.content();
    List<EntryRange> ranges = new ArrayList<>();
    int from = text.indexOf('>', root.position().offset()) + 1;
    for (DataNode.Member member : root.members()) {
      int end =
          findEndOfTrailingComment(
              text, findEndOfElement(text, member.value().position().offset()));
      ranges.add(
          new EntryRange(
              member.name(),
              findStartOfLeadingComments(text, from, member.position().offset()),
              end));
      from = end;
    }
    return ranges;
  }

  private static int findEndOfElement(String text, int start) {
    Matcher markup = XML_MARKUP.matcher(text).region(start, text.length());
    int depth = 0;
    while (markup.find()) {
      char secondChar = text.charAt(markup.start() + 1);
      depth +=
          secondChar == '!' || secondChar == '?' || text.charAt(markup.end() - 2) == '/'
              ? 0
              : secondChar == '/' ? -1 : 1;
      if (depth == 0) {
        return markup.end();
      }
    }
    return text.length();
  }

  /**
   * Returns the end of the comment that follows an entry, or {@code end} if there is none. The
   * comment must end its line, because otherwise it could equally belong to the next entry.
   */
  private static int findEndOfTrailingComment(String text, int end) {
    Matcher comment = TRAILING_COMMENT.matcher(text);
    return comment.region(end, text.length()).lookingAt() ? comment.end() : end;
  }

  private static int findStartOfLeadingComments(String text, int from, int keyOffset) {
    List<MatchResult> comments =
        XML_MARKUP.matcher(text).region(from, keyOffset).results().toList();
    int start = keyOffset;
    for (int i = comments.size() - 1;
        i >= 0 && !BLANK_LINE.matcher(text).region(comments.get(i).end(), start).find();
        i--) {
      start = comments.get(i).start();
    }
    return start;
  }
}
