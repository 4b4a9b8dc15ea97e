package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decodes the escapes and indentation of a string literal, to get its value at run time. */
final class StringLiteralDecoder {
  private static final String AFTER_BACKSLASH =
      "(?:u\\{(\\p{XDigit}{1,6})\\}|u(\\p{XDigit}{4})|U00(\\p{XDigit}{6})|(\\r\\n|.))";
  private static final Pattern ESCAPE = Pattern.compile("\\\\" + AFTER_BACKSLASH, Pattern.DOTALL);
  private static final String GAP = "\uFFFF";

  private StringLiteralDecoder() {}

  /**
   * Decodes the parts of a literal, which are the texts between its interpolations.
   *
   * @param hashes the {@code #} signs around a raw Swift string, which its escapes repeat after the
   *     backslash
   */
  static List<String> decode(
      List<String> rawParts,
      CodeLanguage language,
      String hashes,
      boolean isMultiline,
      boolean hasEscapes) {
    if (!hasEscapes
        || (!isMultiline && rawParts.size() == 1 && rawParts.get(0).indexOf('\\') < 0)) {
      return List.copyOf(rawParts);
    }
    List<String> parts = isMultiline ? stripIndent(rawParts, language) : rawParts;
    Pattern escape =
        hashes.isEmpty()
            ? ESCAPE
            : Pattern.compile("\\\\" + hashes + AFTER_BACKSLASH, Pattern.DOTALL);
    return parts.stream().map(part -> unescape(part, escape)).toList();
  }

  private static List<String> stripIndent(List<String> parts, CodeLanguage language) {
    String raw = String.join(GAP, parts).replaceFirst("^[ \\t]*\\R", "");
    String text = language == CodeLanguage.SWIFT ? stripSwiftIndent(raw) : raw.stripIndent();
    return List.of(text.split(GAP, -1));
  }

  /**
   * Swift removes the indentation of the closing quotes and the last line break, but keeps trailing
   * spaces.
   */
  private static String stripSwiftIndent(String raw) {
    List<String> lines = List.of(raw.split("\r\n|\r|\n", -1));
    String indent = lines.get(lines.size() - 1);
    if (!indent.isBlank()) {
      return raw;
    }
    return lines.subList(0, lines.size() - 1).stream()
        .map(
            line -> line.startsWith(indent) ? line.substring(indent.length()) : line.stripLeading())
        .collect(Collectors.joining("\n"));
  }

  private static String unescape(String part, Pattern escape) {
    return part.indexOf('\\') < 0
        ? part
        : escape.matcher(part).replaceAll(match -> Matcher.quoteReplacement(decodeEscape(match)));
  }

  private static String decodeEscape(MatchResult escape) {
    for (int group = 1; group <= 3; group++) {
      if (escape.group(group) != null) {
        int c = Integer.parseInt(escape.group(group), 16);
        return Character.isValidCodePoint(c) ? Character.toString(c) : escape.group();
      }
    }
    return switch (escape.group(4)) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      case "0" -> "\0";
      case "\n", "\r\n" -> "";
      default -> escape.group(4);
    };
  }
}
