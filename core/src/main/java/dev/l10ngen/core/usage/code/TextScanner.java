package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the strings in a file of an unknown language, such as a template, a script or a data file.
 * It also finds the names that the file builds from a prefix or a suffix, as in {@code 'order.' +
 * state} or {@code order.${state}}.
 */
final class TextScanner {
  private static final int MAX_NAME_LENGTH = 200;
  private static final String SEPARATORS = "._-";
  private static final String QUOTES = "\"'`";

  /** These start an embedded expression or a format specifier in the common template languages. */
  private static final String EXPRESSION_STARTS = "${#%<*@\\[(";

  private static final String CONCATENATION_OPERATORS = "+~";

  private final String text;
  private final StringLiteralIndex literals;

  /** Whether the current stretch without white space began with a constant prefix. */
  private boolean followsPrefix;

  private TextScanner(String text, StringLiteralIndex literals) {
    this.text = text;
    this.literals = literals;
  }

  static void scan(String text, UsageIndex index) {
    index.names().scan(text);
    TextScanner scanner = new TextScanner(text, index.literals());
    int offset = 0;
    while (offset < text.length()) {
      char c = text.charAt(offset);
      scanner.followsPrefix &= c > ' ';
      offset = isNamePart(c) ? scanner.scanName(offset) : offset + 1;
    }
  }

  /** Adds the run of name characters at {@code start}, and returns its end. */
  private int scanName(int start) {
    int end = start;
    boolean hasLetter = false;
    boolean isOneWord = true;
    for (; end < text.length() && isNamePart(text.charAt(end)); end++) {
      char c = text.charAt(end);
      hasLetter |= c >= 'A' && c != '_';
      isOneWord &= c >= 'a' || end == start;
    }
    if (!hasLetter || end - start > MAX_NAME_LENGTH) {
      return end;
    }
    boolean isQuoted = isAnyOf(QUOTES + ">", start - 1) && isAnyOf(QUOTES + "<", end);
    if (isQuoted || !isOneWord) {
      literals.addConstant(text, start, end);
    }
    boolean isPrefix = continuesAfter(start, end);
    boolean isSuffix = !followsPrefix && continuesBefore(start, end);
    if (isPrefix || isSuffix) {
      addDynamicString(text.substring(start, end), isPrefix, isSuffix);
    }
    return end;
  }

  private boolean continuesAfter(int start, int end) {
    boolean endsInSeparator = isAnyOf(SEPARATORS, end - 1);
    if (isAnyOf(QUOTES, end)) {
      return isAnyOf(QUOTES + "}", start - 1)
          && (endsInSeparator || isAnyOf(CONCATENATION_OPERATORS, skipSpaces(end + 1, 1)));
    }
    // A full stop before a tag, a bracket or an escape is more often the end of a sentence.
    boolean endsSentence =
        text.charAt(end - 1) == '.'
            && isAnyOf("<\\[(*", end)
            && !isAnyOf("%?#", end + 1)
            && !isAnyOf(QUOTES, start - 1);
    return endsInSeparator
        ? isAnyOf(EXPRESSION_STARTS, end) && !endsSentence
        : isAnyOf("${#", end) && isAnyOf("{", end + 1);
  }

  private boolean continuesBefore(int start, int end) {
    if (isAnyOf(QUOTES, start - 1)) {
      return isAnyOf(QUOTES, end) && isAnyOf(CONCATENATION_OPERATORS, skipSpaces(start - 2, -1));
    }
    // A selector in minified CSS also follows a brace, but another brace follows it.
    boolean followsExpression = isAnyOf("}", start - 1) || text.startsWith("%>", start - 2);
    return followsExpression && isAnyOf(SEPARATORS, start) && isAnyOf(QUOTES + "})|(<", end);
  }

  private void addDynamicString(String constant, boolean isPrefix, boolean isSuffix) {
    // Thymeleaf encloses the expression in double underscores, as in order.__${state}__.
    int start = isSuffix && constant.startsWith("__") ? 2 : 0;
    int end = constant.length() - (isPrefix && constant.endsWith("__") ? 2 : 0);
    List<String> parts = new ArrayList<>(isSuffix ? List.of("") : List.of());
    parts.add(constant.substring(start, end));
    parts.addAll(isPrefix ? List.of("") : List.of());
    DynamicString name = new DynamicString(parts, false);
    if (name.isDistinctive()) {
      literals.addDynamicString(name);
      followsPrefix = isPrefix;
    }
  }

  private int skipSpaces(int from, int step) {
    int offset = from;
    while (isAnyOf(" \t\r\n", offset)) {
      offset += step;
    }
    return offset;
  }

  private boolean isAnyOf(String characters, int offset) {
    return offset >= 0 && offset < text.length() && characters.indexOf(text.charAt(offset)) >= 0;
  }

  private static boolean isNamePart(char c) {
    return StringHashSet.foldLetterOrDigit(c) >= 0 || c == '.' || c == '_' || c == '-';
  }
}
