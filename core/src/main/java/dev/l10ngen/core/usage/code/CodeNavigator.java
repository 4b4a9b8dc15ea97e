package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the expressions around an offset of a Java, Kotlin or Swift file, by its brackets alone.
 */
final class CodeNavigator {
  private static final int MAX_DISTANCE = 2_000;

  private final CodeFile file;
  private final String code;

  /** A call, and the index of the argument that contains the offset in question. */
  record EnclosingCall(String name, CallExpression call, int index) {
    CallExpression.Argument argument() {
      return call.arguments().get(index);
    }

    List<CallExpression.Argument> followingArguments() {
      return call.arguments().subList(index + 1, call.arguments().size());
    }
  }

  CodeNavigator(CodeFile file) {
    this.file = file;
    code = file.codeOnly();
  }

  /**
   * Returns the innermost call that has the code at {@code offset} in an argument, without a block
   * between them.
   */
  Optional<EnclosingCall> findCallAround(int offset) {
    int open = findOpeningBracket(offset);
    if (!code.startsWith("(", open)) {
      return Optional.empty();
    }
    int nameEnd = skipSpaceBefore(open);
    int nameStart = identifierStart(nameEnd);
    return CallExpression.parse(file, nameStart, open + 1)
        .flatMap(
            call ->
                IntStream.range(0, call.arguments().size())
                    .filter(
                        i ->
                            call.arguments().get(i).start() <= offset
                                && offset < call.arguments().get(i).end())
                    .boxed()
                    .findFirst()
                    .map(
                        index ->
                            new EnclosingCall(code.substring(nameStart, nameEnd), call, index)));
  }

  /**
   * Returns the offset of the bracket that is open at {@code offset}, or -1 if the statement has
   * none.
   */
  int findOpeningBracket(int offset) {
    int depth = 0;
    for (int i = offset - 1; i >= Math.max(0, offset - MAX_DISTANCE); i--) {
      char c = code.charAt(i);
      if (c == ')' || c == '}' || c == ']') {
        depth++;
      } else if ((c == '(' || c == '{' || c == '[') && depth-- == 0) {
        return i;
      } else if (c == ';' && depth == 0) {
        return -1;
      }
    }
    return -1;
  }

  /**
   * Returns the start of the chain, such as {@code a.b().c}, whose last name starts at {@code
   * nameStart}.
   */
  int chainStart(int nameStart) {
    int start = nameStart;
    for (int dot = dotBefore(start);
        dot >= Math.max(0, nameStart - MAX_DISTANCE);
        dot = dotBefore(start)) {
      int end = skipSpaceBefore(dot);
      int open = code.startsWith(")", end - 1) ? findOpeningBracket(end - 1) : end;
      if (open < 0) {
        break;
      }
      start = identifierStart(open);
    }
    return start;
  }

  /** Returns the offset of the {@code .}, {@code ?.} or {@code !!.} before a name, or -1. */
  int dotBefore(int nameStart) {
    int dot = skipSpaceBefore(nameStart) - 1;
    if (!code.startsWith(".", dot)) {
      return -1;
    }
    return dot - (code.startsWith("?", dot - 1) ? 1 : code.startsWith("!!", dot - 2) ? 2 : 0);
  }

  int skipSpaceBefore(int offset) {
    int end = offset;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  int identifierStart(int end) {
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(code.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  String identifierBefore(int offset) {
    int end = skipSpaceBefore(offset);
    return code.substring(identifierStart(end), end);
  }

  /** Returns the last character before {@code offset} that is not white space. */
  char charBefore(int offset) {
    int end = skipSpaceBefore(offset);
    return end == 0 ? ';' : code.charAt(end - 1);
  }

  char charAfter(int offset) {
    int start = file.skipWhitespace(offset);
    return start == code.length() ? ';' : code.charAt(start);
  }

  /** Returns the offsets at which a name stands as a whole word between two offsets. */
  List<Integer> findWord(String name, int from, int to) {
    List<Integer> offsets = new ArrayList<>();
    for (int i = code.indexOf(name, from);
        i >= 0 && i < to && !name.isEmpty();
        i = code.indexOf(name, i + name.length())) {
      int end = i + name.length();
      if (identifierStart(end) == i
          && (end == code.length() || !Character.isJavaIdentifierPart(code.charAt(end)))) {
        offsets.add(i);
      }
    }
    return offsets;
  }
}
