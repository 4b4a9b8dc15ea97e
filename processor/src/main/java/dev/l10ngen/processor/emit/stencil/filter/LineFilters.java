package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.FoundationWhitespace;
import dev.l10ngen.processor.emit.template.RenderLimits;

/** The filters that work line by line. */
final class LineFilters {
  private static final int DEFAULT_INDENT_WIDTH = 4;

  private LineFilters() {}

  /** The arguments are a width, what to repeat, and whether the first line moves too. */
  static String indent(String text, FilterArguments arguments) {
    long width =
        arguments.values().isEmpty()
            ? DEFAULT_INDENT_WIDTH
            : Math.max(
                0,
                NumberFilters.requireInteger(
                    arguments.values().get(0), arguments.describeArgument(0)));
    String unit = arguments.getOrDefault(1, String.class, "a text", " ");
    boolean first = arguments.getOrDefault(2, Boolean.class, "true or false", false);
    RenderLimits.checkLength(width);
    RenderLimits.checkLength(width * unit.length());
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
          || ((all[end] < ' ' || all[end] > '~') && FoundationWhitespace.isLineBreak(all[end]))) {
        moved.append((start == 0 ? first : end > start) ? margin : "");
        moved.append(all, start, end - start).append(end < all.length ? "\n" : "");
        RenderLimits.checkLength(moved.length());
        start = end + 1;
      }
    }
    return moved.toString();
  }

  /** Without any blank, or in the mode "leading" without line breaks and margins. */
  static String removeNewlines(String text, String mode) {
    boolean all = mode.equals("all");
    StringBuilder kept = new StringBuilder();
    boolean inMargin = true;
    int end = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!FoundationWhitespace.isSpaceOrLineBreak(c)) {
        end = kept.append(c).length();
        inMargin = all;
      } else if (FoundationWhitespace.isLineBreak(c)) {
        inMargin = true;
      } else if (!inMargin) {
        kept.append(c);
      }
    }
    return kept.substring(0, end);
  }
}
