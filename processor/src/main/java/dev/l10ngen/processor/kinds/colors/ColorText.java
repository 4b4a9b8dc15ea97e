package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines of {@code Name : value}. A comment starts with {@code #} or {@code //}. */
final class ColorText {
  private static final Pattern LINE = Pattern.compile("[^\\n\\r\\u0085\\u2028\\u2029]+");
  private static final Pattern QUOTED = Pattern.compile("[\"'\u2018\u201C\u201E].*\\p{P}");

  private ColorText() {}

  static List<Definition> read(SourceFile file) throws Refusal {
    List<Definition> definitions = new ArrayList<>();
    Matcher lines = LINE.matcher(file.content());
    while (lines.find()) {
      String line = trim(lines.group());
      if (!line.isEmpty() && !startsComment(line, 0)) {
        int start = lines.start() + lines.group().indexOf(line.charAt(0));
        definitions.add(definition(line, file.at(start)));
        Limit.KEYS.check(definitions.size(), file.at(start));
      }
    }
    return definitions;
  }

  private static Definition definition(String line, Position start) throws Refusal {
    int colon = line.indexOf(':');
    int wide = line.indexOf('\uFF1A');
    if (colon < 0) {
      throw new Refusal(
          wide < 0
              ? ColorProblems.NO_COLON.at(start)
              : ColorProblems.WIDE_COLON.at(start.file().at(start.offset() + wide)));
    }
    String name = trim(line.substring(0, colon));
    if (QUOTED.matcher(name).matches()) {
      throw new Refusal(ColorProblems.QUOTED_NAME.at(start, name));
    }
    return new Definition(name, withoutComment(trim(line.substring(colon + 1))), false, start);
  }

  private static String withoutComment(String value) {
    for (int i = 1; i < value.length(); i++) {
      if (value.startsWith("//", i) || (isSpace(value.charAt(i - 1)) && startsComment(value, i))) {
        return trim(value.substring(0, i));
      }
    }
    return value;
  }

  private static boolean startsComment(String text, int at) {
    return text.startsWith("#", at) || text.startsWith("//", at);
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Also what editors leave unseen: no-break spaces, and a byte-order mark after {@code cat}. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }
}
