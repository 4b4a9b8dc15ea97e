package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Limit;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@code Properties.load} reads, and keeps the positions and comments. */
final class PropertiesParser {
  private final SourceFile file;
  private final String text;
  private final List<Property> properties = new ArrayList<>();
  private final List<String> comment = new ArrayList<>();
  private int commentStart;
  private int at;

  private PropertiesParser(SourceFile file) {
    this.file = file;
    this.text = file.content();
  }

  /** The JDK takes a file that is not UTF-8 for ISO-8859-1. */
  static InputFile asTheJdkReads(InputFile file) {
    return file.orElse(StandardCharsets.ISO_8859_1);
  }

  /** In the file's order, with both of a key that stands twice. */
  static List<Property> parse(SourceFile file) throws Refusal {
    PropertiesParser parser = new PropertiesParser(file);
    while (parser.at < parser.text.length()) {
      parser.line();
    }
    return parser.properties;
  }

  /** Where the next line starts, given the end of one. */
  static int afterBreak(String text, int end) {
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  private void line() throws Refusal {
    commentStart = comment.isEmpty() ? at : commentStart;
    skipSpace();
    if (text.startsWith("#", at) || text.startsWith("!", at)) {
      int start = at + 1;
      while (!atLineEnd()) {
        at++;
      }
      comment.add(text.substring(start, at).strip());
    } else {
      LogicalLine line = logicalLine();
      if (!line.isEmpty()) {
        properties.add(line.toProperty(String.join("\n", comment).strip(), commentStart, at));
        Limit.KEYS.check(properties.size(), file.at(at));
      }
      comment.clear();
    }
    at = afterBreak(text, at);
  }

  private LogicalLine logicalLine() {
    LogicalLine line = new LogicalLine(file);
    while (true) {
      boolean escaped = false;
      while (!atLineEnd()) {
        escaped = !escaped && text.charAt(at) == '\\';
        line.append(at++);
      }
      if (escaped) {
        line.dropLast();
      }
      // After a backslash alone, the next line may still be a comment.
      if (!escaped || line.isEmpty() || afterBreak(text, at) == text.length()) {
        return line;
      }
      at = afterBreak(text, at);
      skipSpace();
    }
  }

  private void skipSpace() {
    while (at < text.length() && LogicalLine.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private boolean atLineEnd() {
    return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
