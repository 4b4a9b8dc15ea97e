package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Blanks;
import dev.l10ngen.processor.emit.template.Budget;

/** The filters that work line by line. */
final class Lines {
  private static final int USUAL_WIDTH = 4;

  private Lines() {}

  /** The arguments are a width, what to repeat, and whether the first line moves too. */
  static String indent(String text, Arguments arguments) {
    long width =
        arguments.values().isEmpty()
            ? USUAL_WIDTH
            : Math.max(0, Numbers.whole(arguments.values().get(0), arguments.subject(0)));
    String unit = arguments.optional(1, String.class, "a text", " ");
    boolean first = arguments.optional(2, Boolean.class, "true or false", false);
    Budget.checkLength(width);
    Budget.checkLength(width * unit.length());
    String margin = unit.repeat((int) width);
    if (margin.isEmpty()) {
      return text;
    }
    StringBuilder moved = new StringBuilder(text.length() + text.length() / 8);
    // An array, since this loop sees each character once for each level around it.
    char[] all = text.toCharArray();
    int start = 0;
    for (int end = 0; end <= all.length; end++) {
      if (end == all.length
          || ((all[end] < ' ' || all[end] > '~') && Blanks.isLineBreak(all[end]))) {
        moved.append((start == 0 ? first : end > start) ? margin : "");
        moved.append(all, start, end - start).append(end < all.length ? "\n" : "");
        Budget.checkLength(moved.length());
        start = end + 1;
      }
    }
    return moved.toString();
  }

  /** Without any blank, or in the mode "leading" without line breaks and margins. */
  static String joined(String text, String mode) {
    boolean all = mode.equals("all");
    StringBuilder kept = new StringBuilder();
    boolean inMargin = true;
    int end = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Blanks.isBlank(c)) {
        end = kept.append(c).length();
        inMargin = all;
      } else if (Blanks.isLineBreak(c)) {
        inMargin = true;
      } else if (!inMargin) {
        kept.append(c);
      }
    }
    return kept.substring(0, end);
  }
}
