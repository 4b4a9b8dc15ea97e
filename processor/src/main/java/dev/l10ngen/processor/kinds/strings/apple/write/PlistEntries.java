package dev.l10ngen.processor.kinds.strings.apple.write;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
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
public final class PlistEntries {
  private static final Pattern PIECE =
      Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<[^>]*+>", Pattern.DOTALL);
  private static final Pattern BLANK_LINE = Pattern.compile("(\r\n?+|\n)[ \t]*+[\r\n]");

  private static final Pattern LAST_COMMENT =
      Pattern.compile("[ \t]*+<!--(?:(?!-->).)*+-->(?=[ \t]*+[\r\n])");

  private PlistEntries() {}

  public static String without(SourceFile file, Set<String> keys) throws Refusal {
    return Extent.without(file.content(), extents(file), keys);
  }

  /** The entries change places, and all between them stays. A binary file is left as it is. */
  public static Outcome<byte[]> sort(InputFile file) throws Refusal {
    if (PropertyList.isBinary(file)) {
      return new Outcome<>(file.bytes(), List.of());
    }
    SourceFile source = file.text();
    String text = source.content();
    List<Extent> places = extents(source);
    Iterator<Extent> sorted =
        places.stream()
            .sorted(Comparator.comparing(Extent::key, StringsFormatter.KEY_ORDER))
            .iterator();
    StringBuilder tidy = new StringBuilder(text.length());
    int copied = 0;
    for (Extent place : places) {
      Extent entry = sorted.next();
      tidy.append(text, copied, place.start()).append(text, entry.start(), entry.end());
      copied = place.end();
    }
    return new Outcome<>(
        file.encoding().encode(tidy.append(text, copied, text.length()).toString()), List.of());
  }

  private static List<Extent> extents(SourceFile file) throws Refusal {
    Node.Dict root = PropertyList.read(file).asDict("the property list");
    String text = file.content();
    List<Extent> extents = new ArrayList<>();
    int from = text.indexOf('>', root.position().offset()) + 1;
    for (Node.Member member : root.members()) {
      int end = withCommentsAfter(text, endOfElement(text, member.value().position().offset()));
      extents.add(
          new Extent(
              member.name(), withCommentsAbove(text, from, member.position().offset()), end));
      from = end;
    }
    return extents;
  }

  private static int endOfElement(String text, int start) {
    Matcher piece = PIECE.matcher(text).region(start, text.length());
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
  private static int withCommentsAfter(String text, int end) {
    Matcher comment = LAST_COMMENT.matcher(text);
    return comment.region(end, text.length()).lookingAt() ? comment.end() : end;
  }

  private static int withCommentsAbove(String text, int from, int key) {
    List<MatchResult> comments = PIECE.matcher(text).region(from, key).results().toList();
    int top = key;
    for (int i = comments.size() - 1;
        i >= 0 && !BLANK_LINE.matcher(text).region(comments.get(i).end(), top).find();
        i--) {
      top = comments.get(i).start();
    }
    return top;
  }
}
