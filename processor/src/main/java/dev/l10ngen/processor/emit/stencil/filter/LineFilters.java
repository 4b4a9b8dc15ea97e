package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationWhitespace;
import dev.l10ngen.processor.emit.template.RenderLimits;

/**
 * Implements the Stencil filters that work line by line: {@code indent} and {@code removeNewlines}.
 */
final class LineFilters {
  private static final int DEFAULT_INDENT_WIDTH = 4;

  private LineFilters() {}

  /**
   * Indents the lines of the text. The arguments are the width, the string to repeat, and whether
   * to indent the first line too.
   */
  static String indent(String text, FilterArguments arguments) {
    long width =
        arguments.values().isEmpty()
            ? DEFAULT_INDENT_WIDTH
            : Math.max(
                0,
                NumberFilters.requireInteger(
                    arguments.values().get(0), arguments.describeArgument(0)));
    String unit = arguments.getOrDefault(1, String.class, "a string", " ");
    boolean indentFirstLine = arguments.getOrDefault(2, Boolean.class, "true or false", false);
    RenderLimits.checkLength(width);
    RenderLimits.checkLength(width * unit.length());
    String indentation = unit.repeat((int) width);
    if (indentation.isEmpty()) {
      return text;
    }
    StringBuilder indented = new StringBuilder(text.length() + text.length() / 8);
    // An array is used for speed, because nested indents scan each character once per level.
    char[] chars = text.toCharArray();
    int start = 0;
    for (int end = 0; end <= chars.length; end++) {
      if (end == chars.length
          || ((chars[end] < ' ' || chars[end] > '~')
              && FoundationWhitespace.isLineBreak(chars[end]))) {
        indented.append((start == 0 ? indentFirstLine : end > start) ? indentation : "");
        indented.append(chars, start, end - start).append(end < chars.length ? "\n" : "");
        RenderLimits.checkLength(indented.length());
        start = end + 1;
      }
    }
    return indented.toString();
  }

  /**
   * Removes all white space in the mode "all". In the mode "leading", it removes only line breaks,
   * indentation and the white space at the end of the text.
   */
  static String removeNewlines(String text, String mode) {
    boolean removeAll = mode.equals("all");
    StringBuilder result = new StringBuilder();
    boolean skipSpaces = true;
    int end = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!FoundationWhitespace.isSpaceOrLineBreak(c)) {
        end = result.append(c).length();
        skipSpaces = removeAll;
      } else if (FoundationWhitespace.isLineBreak(c)) {
        skipSpaces = true;
      } else if (!skipSpaces) {
        result.append(c);
      }
    }
    return result.substring(0, end);
  }
}
