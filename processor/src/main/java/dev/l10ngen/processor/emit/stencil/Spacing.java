package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.Blanks;

/** SwiftGen's two ways with white space. */
enum Spacing {
  /** Blank lines vanish from the result, but for those that the template itself has. */
  LEGACY,
  /** A tag takes the spaces before it and the line break after it. */
  MODERN;

  /** Keeps a blank line of the template from vanishing. Filters see it, as they do in SwiftGen. */
  private static final String KEPT_LINE = "\n\013\n";

  /** What a tag says about the text on one side of it. */
  enum Edge {
    UNMARKED,
    KEEP,
    TRIM;

    static Edge of(char sign) {
      return sign == '-' ? TRIM : sign == '+' ? KEEP : UNMARKED;
    }
  }

  /** What remains of the text between two tags. */
  String text(String written, Edge before, Edge after) {
    // Twice, since one blank line's end is the next one's start.
    String text =
        this == LEGACY ? written.replace("\n\n", KEPT_LINE).replace("\n\n", KEPT_LINE) : written;
    return withoutEnd(withoutStart(text, before), after);
  }

  private String withoutStart(String text, Edge edge) {
    int start = 0;
    if (edge == Edge.TRIM) {
      while (start < text.length() && Blanks.isBlank(text.charAt(start))) {
        start++;
      }
    } else if (edge == Edge.UNMARKED && this == MODERN) {
      start = afterBlankLine(text, 0);
    }
    return text.substring(start);
  }

  private String withoutEnd(String text, Edge edge) {
    int end = text.length();
    if (edge == Edge.TRIM) {
      while (end > 0 && Blanks.isBlank(text.charAt(end - 1))) {
        end--;
      }
    } else if (edge == Edge.UNMARKED && this == MODERN && end > 0) {
      // If the tag starts its line, it is the line above that loses its last spaces.
      int lineEnd =
          end - (text.endsWith("\r\n") ? 2 : Blanks.isLineBreak(text.charAt(end - 1)) ? 1 : 0);
      end = lineEnd;
      while (end > 0 && isSpace(text.charAt(end - 1))) {
        end--;
      }
      return text.substring(0, end).concat(text.substring(lineEnd));
    }
    return text.substring(0, end);
  }

  /** What remains of all that a template wrote. */
  String result(String written) {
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
        following = afterBlankLine(written, start);
      } while (following > start);
    }
    kept.append(written.substring(start));
    return kept.toString().replace(KEPT_LINE, "\n\n").replace(KEPT_LINE, "\n\n");
  }

  /** Where the next line starts if only spaces come before it, and otherwise {@code start}. */
  private static int afterBlankLine(String text, int start) {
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
