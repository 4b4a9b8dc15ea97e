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

/** Sorts a {@code .properties} file. Entries and comments are copied as written. */
final class PropertiesTidier implements SourceFileFormatter {
  // The sort is stable, so the last of two equal keys is still the one that counts.
  private static final Comparator<PropertyBlock> BY_KEY =
      Comparator.comparing(PropertyBlock::key, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(PropertyBlock::key);
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private static final Pattern EMPTY_CONTINUATION_LINE = Pattern.compile("[ \t\f]*+\\\\?");

  /** An entry, and the lines between it and the one before. */
  private record PropertyBlock(String key, List<String> precedingLines, String entryText) {}

  @Override
  public Outcome<byte[]> format(InputFile given) throws InvalidInputException {
    InputFile file = PropertiesParser.withLatin1Fallback(given);
    SourceFile source = file.decode();
    // Sorting can lift a comment to the top, where the next run would take it for the header.
    SourceFile twice = sortEntries(sortEntries(source));
    FileEncoding encoding = file.encoding();
    InputFile tidy =
        new InputFile(
            file.path(), encoding.encode(twice.content()), Optional.of(encoding.charset()));
    // Without a mark, the encoding is told from the first bytes, and sorting changes those.
    boolean same =
        tidy.encoding().equals(encoding) && valuesByKey(twice).equals(valuesByKey(source));
    return new Outcome<>((same ? tidy : file).bytes(), List.of());
  }

  private static Map<String, String> valuesByKey(SourceFile file) throws InvalidInputException {
    Map<String, String> texts = new HashMap<>();
    PropertiesParser.parse(file).forEach(it -> texts.put(it.key().text(), it.value().text()));
    return texts;
  }

  private static SourceFile sortEntries(SourceFile file) throws InvalidInputException {
    String text = file.content();
    List<ParsedProperty> properties = PropertiesParser.parse(file);
    int copied = properties.isEmpty() ? 0 : properties.get(0).startIncludingComment();
    List<String> lines = new ArrayList<>();
    appendAfterBlankLine(extractCommentLines(text.substring(0, copied)), lines);
    List<PropertyBlock> blocks = new ArrayList<>();
    for (ParsedProperty property : properties) {
      List<String> above = extractCommentLines(text.substring(copied, property.start()));
      blocks.add(
          new PropertyBlock(
              property.key().text(), above, text.substring(property.start(), property.end())));
      copied = PropertiesParser.nextLineStart(text, property.end());
    }
    blocks.sort(BY_KEY);
    boolean apart = true;
    for (PropertyBlock block : blocks) {
      if (apart || !block.precedingLines().isEmpty()) {
        appendAfterBlankLine(block.precedingLines(), lines);
      }
      apart = !block.precedingLines().isEmpty();
      lines.add(stripEmptyContinuations(block.entryText()));
    }
    appendAfterBlankLine(extractCommentLines(text.substring(copied)), lines);
    if (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    Matcher first = LINE_END.matcher(text);
    String lineEnd = first.find() ? first.group() : "\n";
    return new SourceFile(
        file.path(), lines.stream().map(it -> it + lineEnd).collect(Collectors.joining()));
  }

  private static void appendAfterBlankLine(List<String> more, List<String> lines) {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    lines.addAll(more);
  }

  /** The comments in a stretch without entries, with one empty line where any follow one. */
  private static List<String> extractCommentLines(String stretch) {
    List<String> lines = new ArrayList<>();
    List<String> all = List.of(LINE_END.split(stretch, -1));
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i).stripLeading();
      if (line.startsWith("#") || line.startsWith("!")) {
        lines.add(line);
      } else if (i < all.size() - 1) {
        appendAfterBlankLine(List.of(), lines);
      }
    }
    return lines;
  }

  /** An entry that is continued by nothing would run on into the one that comes to follow it. */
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
