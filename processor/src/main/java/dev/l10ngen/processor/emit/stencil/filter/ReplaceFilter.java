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

/** The filter {@code replace}. */
final class ReplaceFilter {
  private ReplaceFilter() {}

  static String replace(String text, FilterArguments arguments) {
    String old = arguments.requireText(0);
    String replacement = arguments.requireText(1);
    boolean literal = arguments.requireOneOf(2, "normal", "regex").equals("normal");
    if (old.isEmpty()) {
      return text;
    }
    return literal ? replaceLiteral(text, old, replacement) : replaceRegex(text, old, replacement);
  }

  private static String replaceLiteral(String text, String old, String replacement) {
    StringBuilder result = new StringBuilder();
    int start = 0;
    for (int found = FoundationStringSearch.indexOf(old, text, 0);
        found >= 0;
        found = FoundationStringSearch.indexOf(old, text, start)) {
      RenderLimits.checkLength(result.append(text, start, found).append(replacement).length());
      start = found + old.length();
    }
    return start == 0 ? text : result.append(text, start, text.length()).toString();
  }

  private static String replaceRegex(String text, String regex, String replacement) {
    Matcher match;
    try {
      match =
          Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS)
              .matcher(new ReadLimitedText(text));
    } catch (PatternSyntaxException e) {
      throw StencilErrors.of("this is not a regular expression: " + e.getDescription(), "Mend it.");
    }
    StringBuilder result = new StringBuilder();
    int start = 0;
    while (match.find()) {
      appendReplacement(replacement, match, result.append(text, start, match.start()));
      start = match.end();
    }
    return result.append(text, start, text.length()).toString();
  }

  /** Unlike Java, Foundation lets a lone dollar sign and a group that does not exist pass. */
  private static void appendReplacement(String replacement, Matcher match, StringBuilder result) {
    int next = 0;
    while (next < replacement.length()) {
      char c = replacement.charAt(next++);
      int digit = next < replacement.length() ? Character.digit(replacement.charAt(next), 10) : -1;
      if (c == '$' && digit >= 0) {
        result.append(digit <= match.groupCount() ? Objects.toString(match.group(digit), "") : "");
        next++;
      } else {
        result.append(c == '\\' && next < replacement.length() ? replacement.charAt(next++) : c);
      }
      RenderLimits.checkLength(result.length());
    }
  }

  /** Ends a search that backtracks without end. */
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
