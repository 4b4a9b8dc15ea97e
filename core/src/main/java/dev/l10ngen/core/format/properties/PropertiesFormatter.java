package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.SourceFileFormatter;
import dev.l10ngen.core.io.FileEncoding;
import dev.l10ngen.core.io.InputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Formats a {@code .properties} file by sorting its entries by key. Entries and comments are copied
 * as written.
 */
final class PropertiesFormatter implements SourceFileFormatter {
  // The sort is stable, so the last definition of a duplicate key still wins.
  private static final Comparator<PropertyBlock> BY_KEY =
      Comparator.comparing(PropertyBlock::key, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(PropertyBlock::key);
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private static final Pattern EMPTY_CONTINUATION_LINE = Pattern.compile("[ \t\f]*+\\\\?");

  /** An entry, with the comment lines between it and the previous entry. */
  private record PropertyBlock(String key, List<String> precedingLines, String entryText) {}

  @Override
  public Outcome<byte[]> format(InputFile input) throws InvalidInputException {
    InputFile file = PropertiesParser.withLatin1Fallback(input);
    SourceFile source = file.decode();
    ContinuationCheck.requireNoCutText(PropertiesParser.parse(source));
    // Sorting can move a comment to the top, where the next run would treat it as the header.
    // Sorting twice gives a result that the next run leaves unchanged.
    String sorted =
        ByteOrderMarks.protectFirstKey(file, sortEntries(sortEntries(source)).content());
    FileEncoding encoding = file.encoding();
    InputFile formatted =
        new InputFile(file.path(), encoding.encode(sorted), Optional.of(encoding.charset()));
    // Without a byte order mark, the encoding is detected from the first bytes, which sorting
    // changes. The file is left as it is if it would be read differently.
    boolean readsTheSame =
        formatted.encoding().equals(encoding)
            && valuesByKey(formatted.decode()).equals(valuesByKey(source));
    return new Outcome<>((readsTheSame ? formatted : file).bytes(), List.of());
  }

  private static Map<String, String> valuesByKey(SourceFile file) throws InvalidInputException {
    Map<String, String> texts = new HashMap<>();
    PropertiesParser.parse(file).forEach(it -> texts.put(it.key().text(), it.value().text()));
    return texts;
  }

  private static SourceFile sortEntries(SourceFile file) throws InvalidInputException {
    String text = file.content();
    List<ParsedProperty> properties = PropertiesParser.parse(file);
    int copiedUpTo = properties.isEmpty() ? 0 : properties.get(0).startIncludingComment();
    List<String> lines = new ArrayList<>();
    appendAfterBlankLine(extractCommentLines(text.substring(0, copiedUpTo)), lines);
    List<PropertyBlock> blocks = new ArrayList<>();
    for (ParsedProperty property : properties) {
      List<String> commentLines = extractCommentLines(text.substring(copiedUpTo, property.start()));
      blocks.add(
          new PropertyBlock(
              property.key().text(),
              commentLines,
              text.substring(property.start(), property.end())));
      copiedUpTo = PropertiesParser.nextLineStart(text, property.end());
    }
    blocks.sort(BY_KEY);
    boolean needsBlankLine = true;
    for (PropertyBlock block : blocks) {
      if (needsBlankLine || !block.precedingLines().isEmpty()) {
        appendAfterBlankLine(block.precedingLines(), lines);
      }
      needsBlankLine = !block.precedingLines().isEmpty();
      lines.add(stripEmptyContinuations(block.entryText()));
    }
    appendAfterBlankLine(extractCommentLines(text.substring(copiedUpTo)), lines);
    if (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    Matcher firstLineEnd = LINE_END.matcher(text);
    String lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "\n";
    return new SourceFile(
        file.path(), lines.stream().map(it -> it + lineEnd).collect(Collectors.joining()));
  }

  private static void appendAfterBlankLine(List<String> newLines, List<String> lines) {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    lines.addAll(newLines);
  }

  /**
   * Returns the comment lines of a section that has no entries. Blank lines after a comment are
   * collapsed into one.
   */
  private static List<String> extractCommentLines(String section) {
    List<String> lines = new ArrayList<>();
    List<String> sectionLines = List.of(LINE_END.split(section, -1));
    for (int i = 0; i < sectionLines.size(); i++) {
      String line = sectionLines.get(i).stripLeading();
      if (line.startsWith("#") || line.startsWith("!")) {
        lines.add(line);
      } else if (i < sectionLines.size() - 1) {
        appendAfterBlankLine(List.of(), lines);
      }
    }
    return lines;
  }

  /**
   * Removes a trailing backslash that continues an entry with nothing. After sorting, it would join
   * the entry to the next one.
   */
  private static String stripEmptyContinuations(String entry) {
    List<String> lines = List.of(LINE_END.split(entry, -1));
    int end = entry.length();
    int last = lines.size() - 1;
    while (last > 0 && EMPTY_CONTINUATION_LINE.matcher(lines.get(last)).matches()) {
      end -= lines.get(last--).length();
      end -= entry.startsWith("\r\n", end - 2) ? 2 : 1;
    }
    int backslashes = 0;
    while (backslashes < end && entry.charAt(end - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return entry.substring(0, end - backslashes % 2);
  }
}
