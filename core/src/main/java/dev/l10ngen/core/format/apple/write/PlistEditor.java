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
 * Removes and sorts the entries of an XML property list, each with its comments and as it is
 * written.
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

  /** The entries change places, and all between them stays. A binary file is left as it is. */
  public static Outcome<byte[]> sort(InputFile file) throws InvalidInputException {
    if (PropertyListReader.isBinary(file)) {
      return new Outcome<>(file.bytes(), List.of());
    }
    SourceFile source = file.decode();
    String text = source.content();
    List<EntryRange> places = findEntryRanges(source);
    Iterator<EntryRange> sorted =
        places.stream()
            .sorted(Comparator.comparing(EntryRange::key, StringsFormatter.KEY_ORDER))
            .iterator();
    StringBuilder tidy = new StringBuilder(text.length());
    int copied = 0;
    for (EntryRange place : places) {
      EntryRange entry = sorted.next();
      tidy.append(text, copied, place.start()).append(text, entry.start(), entry.end());
      copied = place.end();
    }
    return new Outcome<>(
        file.encoding().encode(tidy.append(text, copied, text.length()).toString()), List.of());
  }

  private static List<EntryRange> findEntryRanges(SourceFile file) throws InvalidInputException {
    DataNode.Dict root = PropertyListReader.read(file).asDict("the property list");
    String text = file.content();
    List<EntryRange> extents = new ArrayList<>();
    int from = text.indexOf('>', root.position().offset()) + 1;
    for (DataNode.Member member : root.members()) {
      int end =
          findEndOfTrailingComment(
              text, findEndOfElement(text, member.value().position().offset()));
      extents.add(
          new EntryRange(
              member.name(),
              findStartOfLeadingComments(text, from, member.position().offset()),
              end));
      from = end;
    }
    return extents;
  }

  private static int findEndOfElement(String text, int start) {
    Matcher piece = XML_MARKUP.matcher(text).region(start, text.length());
    int depth = 0;
    while (piece.find()) {
      char second = text.charAt(piece.start() + 1);
      depth +=
          second == '!' || second == '?' || text.charAt(piece.end() - 2) == '/'
              ? 0
              : second == '/' ? -1 : 1;
      if (depth == 0) {
        return piece.end();
      }
    }
    return text.length();
  }

  /** Only where the line ends there: otherwise the comment is as likely the next entry's. */
  private static int findEndOfTrailingComment(String text, int end) {
    Matcher comment = TRAILING_COMMENT.matcher(text);
    return comment.region(end, text.length()).lookingAt() ? comment.end() : end;
  }

  private static int findStartOfLeadingComments(String text, int from, int key) {
    List<MatchResult> comments = XML_MARKUP.matcher(text).region(from, key).results().toList();
    int top = key;
    for (int i = comments.size() - 1;
        i >= 0 && !BLANK_LINE.matcher(text).region(comments.get(i).end(), top).find();
        i--) {
      top = comments.get(i).start();
    }
    return top;
  }
}
