package dev.l10ngen.processor.emit.java;

import java.util.ArrayList;
import java.util.List;

/** Lines that JavaPoet has written, with blanks for a name and a number. */
final class Stamp {
  // Java lets a name hold these controls, and no name of ours has one.
  private static final char NAME = '\u0001';
  private static final char PADDING = '\u0002';
  static final char NUMBER = '\u0003';

  private final List<String> pieces = new ArrayList<>();
  // What follows each piece: a blank, or a line break.
  private final StringBuilder gaps = new StringBuilder();

  Stamp(String lines) {
    String text = lines.replace("x" + NAME, "" + NAME).replace("" + PADDING, "");
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == NAME || c == NUMBER || c == '\n') {
        pieces.add(JavaFiles.ascii(text.substring(start, i)));
        gaps.append(c);
        start = i + 1;
      }
    }
  }

  /** A blank as wide as the names that will fill it, so that JavaPoet wraps its line for them. */
  static String blankName(int width) {
    return "x" + NAME + ("" + PADDING).repeat(width - 2);
  }

  void print(StringBuilder out, String margin, String name, int number) {
    boolean lineStart = true;
    for (int i = 0; i < pieces.size(); i++) {
      char gap = gaps.charAt(i);
      out.append(lineStart ? margin : "").append(pieces.get(i));
      lineStart = gap == '\n';
      if (gap == NUMBER) {
        out.append(number);
      } else {
        out.append(lineStart ? "\n" : name);
      }
    }
  }
}
