package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Encoding;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.formats.Tidier;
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
final class PropertiesTidier implements Tidier {
  // The sort is stable, so the last of two equal keys is still the one that counts.
  private static final Comparator<Block> BY_KEY =
      Comparator.comparing(Block::key, String.CASE_INSENSITIVE_ORDER).thenComparing(Block::key);
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private static final Pattern EMPTY = Pattern.compile("[ \t\f]*+\\\\?");

  /** An entry, and the lines between it and the one before. */
  private record Block(String key, List<String> above, String entry) {}

  @Override
  public Outcome<byte[]> tidy(InputFile given) throws Refusal {
    InputFile file = PropertiesParser.asTheJdkReads(given);
    SourceFile source = file.text();
    // Sorting can lift a comment to the top, where the next run would take it for the header.
    SourceFile twice = sorted(sorted(source));
    Encoding encoding = file.encoding();
    InputFile tidy =
        new InputFile(
            file.path(), encoding.encode(twice.content()), Optional.of(encoding.charset()));
    // Without a mark, the encoding is told from the first bytes, and sorting changes those.
    boolean same = tidy.encoding().equals(encoding) && texts(twice).equals(texts(source));
    return new Outcome<>((same ? tidy : file).bytes(), List.of());
  }

  private static Map<String, String> texts(SourceFile file) throws Refusal {
    Map<String, String> texts = new HashMap<>();
    PropertiesParser.parse(file).forEach(it -> texts.put(it.key().text(), it.value().text()));
    return texts;
  }

  private static SourceFile sorted(SourceFile file) throws Refusal {
    String text = file.content();
    List<Property> properties = PropertiesParser.parse(file);
    int copied = properties.isEmpty() ? 0 : properties.get(0).ownStart();
    List<String> lines = new ArrayList<>();
    addApart(linesOf(text.substring(0, copied)), lines);
    List<Block> blocks = new ArrayList<>();
    for (Property property : properties) {
      List<String> above = linesOf(text.substring(copied, property.start()));
      blocks.add(
          new Block(
              property.key().text(), above, text.substring(property.start(), property.end())));
      copied = PropertiesParser.afterBreak(text, property.end());
    }
    blocks.sort(BY_KEY);
    boolean apart = true;
    for (Block block : blocks) {
      if (apart || !block.above().isEmpty()) {
        addApart(block.above(), lines);
      }
      apart = !block.above().isEmpty();
      lines.add(withoutEmptyLines(block.entry()));
    }
    addApart(linesOf(text.substring(copied)), lines);
    if (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    Matcher first = LINE_END.matcher(text);
    String lineEnd = first.find() ? first.group() : "\n";
    return new SourceFile(
        file.path(), lines.stream().map(it -> it + lineEnd).collect(Collectors.joining()));
  }

  private static void addApart(List<String> more, List<String> lines) {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    lines.addAll(more);
  }

  /** The comments in a stretch without entries, with one empty line where any follow one. */
  private static List<String> linesOf(String stretch) {
    List<String> lines = new ArrayList<>();
    List<String> all = List.of(LINE_END.split(stretch, -1));
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i).stripLeading();
      if (line.startsWith("#") || line.startsWith("!")) {
        lines.add(line);
      } else if (i < all.size() - 1) {
        addApart(List.of(), lines);
      }
    }
    return lines;
  }

  /** An entry that is continued by nothing would run on into the one that comes to follow it. */
  private static String withoutEmptyLines(String entry) {
    List<String> lines = List.of(LINE_END.split(entry, -1));
    int end = entry.length();
    int last = lines.size() - 1;
    while (last > 0 && EMPTY.matcher(lines.get(last)).matches()) {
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
