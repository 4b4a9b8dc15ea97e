package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.FoundationWhitespace;

/** SwiftGen's two ways with white space. */
enum WhitespaceMode {
  /** Blank lines vanish from the result, but for those that the template itself has. */
  LEGACY,
  /** A tag takes the spaces before it and the line break after it. */
  MODERN;

  /** Keeps a blank line of the template from vanishing. Filters see it, as they do in SwiftGen. */
  private static final String PRESERVED_BLANK_LINE = "\n\013\n";

  /** What a tag says about the text on one side of it. */
  enum TrimMode {
    UNMARKED,
    KEEP,
    TRIM;

    static TrimMode of(char sign) {
      return sign == '-' ? TRIM : sign == '+' ? KEEP : UNMARKED;
    }
  }

  /** What remains of the text between two tags. */
  String trimBetweenTags(String written, TrimMode before, TrimMode after) {
    // Twice, since one blank line's end is the next one's start.
    String text =
        this == LEGACY
            ? written.replace("\n\n", PRESERVED_BLANK_LINE).replace("\n\n", PRESERVED_BLANK_LINE)
            : written;
    return trimEnd(trimStart(text, before), after);
  }

  private String trimStart(String text, TrimMode edge) {
    int start = 0;
    if (edge == TrimMode.TRIM) {
      while (start < text.length() && FoundationWhitespace.isSpaceOrLineBreak(text.charAt(start))) {
        start++;
      }
    } else if (edge == TrimMode.UNMARKED && this == MODERN) {
      start = skipBlankLine(text, 0);
    }
    return text.substring(start);
  }

  private String trimEnd(String text, TrimMode edge) {
    int end = text.length();
    if (edge == TrimMode.TRIM) {
      while (end > 0 && FoundationWhitespace.isSpaceOrLineBreak(text.charAt(end - 1))) {
        end--;
      }
    } else if (edge == TrimMode.UNMARKED && this == MODERN && end > 0) {
      // If the tag starts its line, it is the line above that loses its last spaces.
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

  /** What remains of all that a template wrote. */
  String cleanOutput(String written) {
    if (this == MODERN) {
      return written;
    }
    StringBuilder kept = new StringBuilder(written.length());
    int start = 0;
    for (int end = written.indexOf('\n'); end >= 0; end = written.indexOf('\n', start)) {
      kept.append(written.substring(start, end + 1));
      int following = end + 1;
      do {
        start = following;
        following = skipBlankLine(written, start);
      } while (following > start);
    }
    kept.append(written.substring(start));
    return kept.toString()
        .replace(PRESERVED_BLANK_LINE, "\n\n")
        .replace(PRESERVED_BLANK_LINE, "\n\n");
  }

  /** Where the next line starts if only spaces come before it, and otherwise {@code start}. */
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
