package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.usage.CodeFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A call in Swift code, from its name to its closing parenthesis.
 *
 * @param end the offset behind that parenthesis
 */
record SwiftCall(int start, int end, List<Argument> arguments) {
  private static final Pattern LABEL = Pattern.compile("(\\w+)\\s*:\\s*");

  /**
   * One argument, without the white space and comments around it.
   *
   * @param label "" when it has none
   */
  record Argument(String label, int start, int end) {}

  /** The call whose opening parenthesis ends this match; empty if that is never closed. */
  static Optional<SwiftCall> at(CodeFile file, int start, int inside) {
    String code = file.skeleton();
    List<Argument> arguments = new ArrayList<>();
    int from = inside;
    int end;
    do {
      end = file.walk(from, code.length(), i -> code.charAt(i) == ',');
      argument(code, from, end).ifPresent(arguments::add);
      from = end + 1;
    } while (code.startsWith(",", end));
    return code.startsWith(")", end)
        ? Optional.of(new SwiftCall(start, from, arguments))
        : Optional.empty();
  }

  private static Optional<Argument> argument(String code, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Character.isWhitespace(code.charAt(start))) {
      start++;
    }
    while (start < end && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    Matcher label = LABEL.matcher(code).region(start, end);
    if (label.lookingAt()) {
      return Optional.of(new Argument(label.group(1), label.end(), end));
    }
    return start < end ? Optional.of(new Argument("", start, end)) : Optional.empty();
  }

  Optional<Argument> labelled(String label) {
    return arguments.stream().filter(argument -> argument.label().equals(label)).findFirst();
  }
}
