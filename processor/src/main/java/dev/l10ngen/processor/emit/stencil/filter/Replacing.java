package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Searching;
import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The filter {@code replace}. */
final class Replacing {
  private Replacing() {}

  static String in(String text, Arguments arguments) {
    String old = arguments.text(0);
    String replacement = arguments.text(1);
    boolean literal = arguments.choice(2, "normal", "regex").equals("normal");
    if (old.isEmpty()) {
      return text;
    }
    return literal ? literally(text, old, replacement) : byPattern(text, old, replacement);
  }

  private static String literally(String text, String old, String replacement) {
    StringBuilder result = new StringBuilder();
    int start = 0;
    for (int found = Searching.find(old, text, 0);
        found >= 0;
        found = Searching.find(old, text, start)) {
      Budget.checkLength(result.append(text, start, found).append(replacement).length());
      start = found + old.length();
    }
    return start == 0 ? text : result.append(text, start, text.length()).toString();
  }

  private static String byPattern(String text, String regex, String replacement) {
    Matcher match;
    try {
      match = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS).matcher(new Metered(text));
    } catch (PatternSyntaxException e) {
      throw Mistake.of("this is not a regular expression: " + e.getDescription(), "Mend it.");
    }
    StringBuilder result = new StringBuilder();
    int start = 0;
    while (match.find()) {
      fill(replacement, match, result.append(text, start, match.start()));
      start = match.end();
    }
    return result.append(text, start, text.length()).toString();
  }

  /** Unlike Java, Foundation lets a lone dollar sign and a group that does not exist pass. */
  private static void fill(String replacement, Matcher match, StringBuilder result) {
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
      Budget.checkLength(result.length());
    }
  }

  /** Ends a search that backtracks without end. */
  private static final class Metered implements CharSequence {
    private static final long MOST_READS = 100_000_000;

    private final String text;
    private long reads;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) {
        throw new Fault(TemplateProblems.SLOW_PATTERN.with());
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
