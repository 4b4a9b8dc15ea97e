package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A function call or an Objective-C message in a source file, split into its arguments.
 *
 * @param start the offset of its name
 * @param end the offset after its closing bracket
 */
public record CallExpression(int start, int end, List<Argument> arguments) {
  private static final int MAX_LENGTH = 20_000;

  /**
   * One argument, without the white space and comments around it.
   *
   * @param label the argument's label, or "" if it has none
   */
  public record Argument(String label, int start, int end) {}

  /**
   * Parses the call whose name is at {@code start} and whose arguments begin at {@code
   * argumentsStart}. Returns empty if the call is never closed.
   */
  public static Optional<CallExpression> parse(CodeFile file, int start, int argumentsStart) {
    String code = file.codeOnly();
    boolean isMessage = code.charAt(argumentsStart - 1) == ':';
    List<Argument> arguments = new ArrayList<>();
    int from = argumentsStart;
    int end;
    do {
      int argumentStart = from;
      end =
          file.scanArguments(
              from,
              argumentsStart + MAX_LENGTH,
              i ->
                  code.charAt(i) == ','
                      || (isMessage && isSelectorPartStart(code, argumentStart, i)));
      parseArgument(code, from, end, !isMessage || from > argumentsStart).ifPresent(arguments::add);
      from = code.startsWith(",", end) ? end + 1 : end;
    } while (end < Math.min(code.length(), argumentsStart + MAX_LENGTH)
        && ")]}".indexOf(code.charAt(end)) < 0);
    return code.startsWith(isMessage ? "]" : ")", end)
        ? Optional.of(new CallExpression(start, end + 1, arguments))
        : Optional.empty();
  }

  public Optional<Argument> findArgument(String label) {
    return arguments.stream().filter(argument -> argument.label().equals(label)).findFirst();
  }

  /**
   * Returns whether the next part of a selector, such as {@code table:}, starts at {@code offset}.
   */
  private static boolean isSelectorPartStart(String code, int argumentStart, int offset) {
    return offset > argumentStart
        && Character.isWhitespace(code.charAt(offset - 1))
        && labelEnd(code, offset, code.length(), false) > offset;
  }

  /**
   * Returns the offset after the colon of the label at {@code start}, or {@code start} if there is
   * no label.
   */
  private static int labelEnd(String code, int start, int limit, boolean allowSpaces) {
    int end = start;
    while (end < limit && Character.isJavaIdentifierPart(code.charAt(end))) {
      end++;
    }
    int colon = end;
    while (allowSpaces && colon < limit && code.charAt(colon) == ' ') {
      colon++;
    }
    return end > start && code.startsWith(":", colon) ? colon + 1 : start;
  }

  private static Optional<Argument> parseArgument(
      String code, int from, int to, boolean mayHaveLabel) {
    int start = skipWhitespace(code, from, to);
    int end = to;
    while (start < end && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    int valueStart = mayHaveLabel ? labelEnd(code, start, end, true) : start;
    String label = valueStart == start ? "" : code.substring(start, valueStart - 1).strip();
    return start < end
        ? Optional.of(new Argument(label, skipWhitespace(code, valueStart, end), end))
        : Optional.empty();
  }

  private static int skipWhitespace(String code, int from, int to) {
    int offset = from;
    while (offset < to && Character.isWhitespace(code.charAt(offset))) {
      offset++;
    }
    return offset;
  }
}
