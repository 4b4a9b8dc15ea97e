package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationStringSearch;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Implements the Stencil filter {@code replace}, for literal strings and regular expressions. */
final class ReplaceFilter {
  private ReplaceFilter() {}

  static String replace(String text, FilterArguments arguments) {
    String target = arguments.requireText(0);
    String replacement = arguments.requireText(1);
    boolean literal = arguments.requireOneOf(2, "normal", "regex").equals("normal");
    if (target.isEmpty()) {
      return text;
    }
    return literal
        ? replaceLiteral(text, target, replacement)
        : replaceRegex(text, target, replacement);
  }

  private static String replaceLiteral(String text, String target, String replacement) {
    StringBuilder result = new StringBuilder();
    int start = 0;
    for (int found = FoundationStringSearch.indexOf(target, text, 0);
        found >= 0;
        found = FoundationStringSearch.indexOf(target, text, start)) {
      RenderLimits.checkLength(result.append(text, start, found).append(replacement).length());
      start = found + target.length();
    }
    return start == 0 ? text : result.append(text, start, text.length()).toString();
  }

  private static String replaceRegex(String text, String regex, String replacement) {
    Matcher matcher;
    try {
      matcher =
          Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS)
              .matcher(new ReadLimitedText(text));
    } catch (PatternSyntaxException e) {
      throw StencilErrors.of(
          "invalid regular expression: " + e.getDescription(),
          "Fix the first argument of \"replace\".");
    }
    StringBuilder result = new StringBuilder();
    int start = 0;
    while (matcher.find()) {
      appendReplacement(replacement, matcher, result.append(text, start, matcher.start()));
      start = matcher.end();
    }
    return result.append(text, start, text.length()).toString();
  }

  /**
   * Appends the replacement with its group references expanded. Unlike Java, Foundation accepts a
   * lone dollar sign and a reference to a group that does not exist.
   */
  private static void appendReplacement(String replacement, Matcher matcher, StringBuilder result) {
    int next = 0;
    while (next < replacement.length()) {
      char c = replacement.charAt(next++);
      int digit = next < replacement.length() ? Character.digit(replacement.charAt(next), 10) : -1;
      if (c == '$' && digit >= 0) {
        result.append(
            digit <= matcher.groupCount() ? Objects.toString(matcher.group(digit), "") : "");
        next++;
      } else {
        result.append(c == '\\' && next < replacement.length() ? replacement.charAt(next++) : c);
      }
      RenderLimits.checkLength(result.length());
    }
  }

  /**
   * A string that limits how often it is read, to stop a regular expression that backtracks
   * endlessly.
   */
  private static final class ReadLimitedText implements CharSequence {
    private static final long MAX_READS = 100_000_000;

    private final String text;
    private long reads;

    ReadLimitedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MAX_READS) {
        throw new TemplateException(TemplateProblems.REGEX_LIMIT_EXCEEDED.withoutPosition());
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
