package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call, or an Objective-C message, in one file of code.
 *
 * @param start where its name starts
 * @param end the offset behind its closing bracket
 */
public record CallExpression(int start, int end, List<Argument> arguments) {
  private static final int MAX_LENGTH = 20_000;

  /**
   * One argument, without the white space and comments around it.
   *
   * @param label "" when it has none
   */
  public record Argument(String label, int start, int end) {}

  /** The call whose arguments start at {@code inside}; empty if it is never closed. */
  public static Optional<CallExpression> parse(CodeFile file, int start, int inside) {
    String code = file.codeOnly();
    boolean message = code.charAt(inside - 1) == ':';
    List<Argument> arguments = new ArrayList<>();
    int from = inside;
    int end;
    do {
      int first = from;
      end =
          file.scanArguments(
              from,
              inside + MAX_LENGTH,
              i -> code.charAt(i) == ',' || (message && isSelectorPartStart(code, first, i)));
      parseArgument(code, from, end, !message || from > inside).ifPresent(arguments::add);
      from = code.startsWith(",", end) ? end + 1 : end;
    } while (end < Math.min(code.length(), inside + MAX_LENGTH)
        && ")]}".indexOf(code.charAt(end)) < 0);
    return code.startsWith(message ? "]" : ")", end)
        ? Optional.of(new CallExpression(start, end + 1, arguments))
        : Optional.empty();
  }

  public Optional<Argument> findArgument(String label) {
    return arguments.stream().filter(argument -> argument.label().equals(label)).findFirst();
  }

  /** Whether the next part of a selector, such as {@code table:}, starts here. */
  private static boolean isSelectorPartStart(String code, int first, int at) {
    return at > first
        && Character.isWhitespace(code.charAt(at - 1))
        && labelEnd(code, at, code.length(), false) > at;
  }

  /** The offset behind the colon of a label that starts here, or else {@code start}. */
  private static int labelEnd(String code, int start, int limit, boolean spaced) {
    int end = start;
    while (end < limit && Character.isJavaIdentifierPart(code.charAt(end))) {
      end++;
    }
    int colon = end;
    while (spaced && colon < limit && code.charAt(colon) == ' ') {
      colon++;
    }
    return end > start && code.startsWith(":", colon) ? colon + 1 : start;
  }

  private static Optional<Argument> parseArgument(String code, int from, int to, boolean labelled) {
    int start = skipWhitespace(code, from, to);
    int end = to;
    while (start < end && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    int value = labelled ? labelEnd(code, start, end, true) : start;
    String label = value == start ? "" : code.substring(start, value - 1).strip();
    return start < end
        ? Optional.of(new Argument(label, skipWhitespace(code, value, end), end))
        : Optional.empty();
  }

  private static int skipWhitespace(String code, int from, int to) {
    int at = from;
    while (at < to && Character.isWhitespace(code.charAt(at))) {
      at++;
    }
    return at;
  }
}
