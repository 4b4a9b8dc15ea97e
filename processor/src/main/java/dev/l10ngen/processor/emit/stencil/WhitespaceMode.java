package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.FoundationWhitespace;

/** SwiftGen's two ways of handling white space in Stencil templates. */
enum WhitespaceMode {
  /** Blank lines are removed from the output, except those that the template itself contains. */
  LEGACY,
  /** A tag removes the spaces before it and the line break after it. */
  MODERN;

  /**
   * Marks a blank line of the template with a vertical tab, so that it is not removed. Filters see
   * the marker, as they do in SwiftGen.
   */
  private static final String PRESERVED_BLANK_LINE = "\n\013\n";

  /**
   * How a tag treats the white space on one side of it: "-" trims it, "+" keeps it, and without a
   * sign the mode decides.
   */
  enum TrimMode {
    UNMARKED,
    KEEP,
    TRIM;

    static TrimMode of(char sign) {
      return sign == '-' ? TRIM : sign == '+' ? KEEP : UNMARKED;
    }
  }

  /** Trims the text between two tags according to their signs and this mode. */
  String trimBetweenTags(String source, TrimMode before, TrimMode after) {
    // The replacement runs twice, because consecutive blank lines share a line break.
    String text =
        this == LEGACY
            ? source.replace("\n\n", PRESERVED_BLANK_LINE).replace("\n\n", PRESERVED_BLANK_LINE)
            : source;
    return trimEnd(trimStart(text, before), after);
  }

  private String trimStart(String text, TrimMode trimMode) {
    int start = 0;
    if (trimMode == TrimMode.TRIM) {
      while (start < text.length() && FoundationWhitespace.isSpaceOrLineBreak(text.charAt(start))) {
        start++;
      }
    } else if (trimMode == TrimMode.UNMARKED && this == MODERN) {
      start = skipBlankLine(text, 0);
    }
    return text.substring(start);
  }

  private String trimEnd(String text, TrimMode trimMode) {
    int end = text.length();
    if (trimMode == TrimMode.TRIM) {
      while (end > 0 && FoundationWhitespace.isSpaceOrLineBreak(text.charAt(end - 1))) {
        end--;
      }
    } else if (trimMode == TrimMode.UNMARKED && this == MODERN && end > 0) {
      // If the tag starts its line, the previous line loses its trailing spaces instead.
      int lineEnd =
          end
              - (text.endsWith("\r\n")
                  ? 2
                  : FoundationWhitespace.isLineBreak(text.charAt(end - 1)) ? 1 : 0);
      end = lineEnd;
      while (end > 0 && isSpace(text.charAt(end - 1))) {
        end--;
      }
      return text.substring(0, end).concat(text.substring(lineEnd));
    }
    return text.substring(0, end);
  }

  /**
   * Returns the final output. In legacy mode, it removes generated blank lines and restores the
   * marked ones.
   */
  String cleanOutput(String output) {
    if (this == MODERN) {
      return output;
    }
    StringBuilder result = new StringBuilder(output.length());
    int start = 0;
    for (int end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', start)) {
      result.append(output.substring(start, end + 1));
      int nextLine = end + 1;
      do {
        start = nextLine;
        nextLine = skipBlankLine(output, start);
      } while (nextLine > start);
    }
    result.append(output.substring(start));
    return result
        .toString()
        .replace(PRESERVED_BLANK_LINE, "\n\n")
        .replace(PRESERVED_BLANK_LINE, "\n\n");
  }

  /**
   * Returns the start of the next line if only spaces and tabs come before it, or else {@code
   * start}.
   */
  private static int skipBlankLine(String text, int start) {
    int next = start;
    while (next < text.length() && isSpace(text.charAt(next))) {
      next++;
    }
    return text.startsWith("\n", next) ? next + 1 : start;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
