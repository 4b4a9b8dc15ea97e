package dev.l10ngen.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that takes arguments: slots, with a literal before, between and after them. */
final class CompiledTemplate {
  private final String[] literals;
  private final TemplateSlot[] slots;

  // What the file has, where Java's own formatters can read that; or "".
  private final String sourcePattern;

  CompiledTemplate(String[] literals, TemplateSlot[] slots) {
    this(literals, slots, "");
  }

  private CompiledTemplate(String[] literals, TemplateSlot[] slots, String source) {
    this.sourcePattern = source;
    this.literals = literals;
    this.slots = slots;
  }

  String format(@Nullable Object[] arguments, DigitFormatter numerals) {
    if (slots.length == 0) {
      return literals[0];
    }
    String first = slots[0].format(arguments, numerals);
    if (slots.length == 1) {
      return concat(literals[0], first, literals[1]);
    }
    String second = slots[1].format(arguments, numerals);
    if (slots.length == 2) {
      return concat(literals[0], first, literals[1], second, literals[2]);
    }
    StringBuilder out = new StringBuilder(128);
    out.append(literals[0]).append(first).append(literals[1]).append(second).append(literals[2]);
    for (int i = 2; i < slots.length; i++) {
      out.append(slots[i].format(arguments, numerals)).append(literals[i + 1]);
    }
    return out.toString();
  }

  /** The items of a list: what stands before each slot. */
  List<String> listItems() {
    return Collections.unmodifiableList(Arrays.asList(literals).subList(0, slots.length));
  }

  CompiledTemplate withSourcePattern(String text) {
    return new CompiledTemplate(literals, slots, text);
  }

  void writeHtml(@Nullable Object[] arguments, DigitFormatter numerals, HtmlBuilder out) {
    out.appendMarkup(literals[0]);
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] instanceof BranchingSlot) {
        ((BranchingSlot) slots[i]).selectBranch(arguments).writeHtml(arguments, numerals, out);
      } else {
        out.appendEscaped(slots[i].format(arguments, numerals));
      }
      out.appendMarkup(literals[i + 1]);
    }
  }

  /** The text for a caller that fills in the arguments itself. */
  String toPattern() {
    if (!sourcePattern.isEmpty()) {
      return sourcePattern;
    }
    StringBuilder out = new StringBuilder(escapeForMessageFormat(literals[0]));
    for (int i = 0; i < slots.length; i++) {
      TemplateSlot slot = slots[i];
      out.append(
          slot instanceof BranchingSlot
              ? ((BranchingSlot) slot).defaultBranch().toPattern()
              : "{" + slot.argumentIndex() + "}");
      out.append(escapeForMessageFormat(literals[i + 1]));
    }
    return out.toString();
  }

  /** The pattern that MessageFormat shows as this text. */
  static String escapeForMessageFormat(String text) {
    String doubled = text.replace("'", "''");
    int brace = doubled.indexOf('{');
    return brace < 0 ? doubled : doubled.substring(0, brace) + "'" + doubled.substring(brace) + "'";
  }

  // HotSpot turns a concatenation of ready strings into one allocation of the right size. An empty
  // string costs there what any other does.
  private static String concat(String a, String b, String c) {
    if (a.isEmpty()) {
      return c.isEmpty() ? b : b + c;
    }
    return c.isEmpty() ? a + b : a + b + c;
  }

  private static String concat(String a, String b, String c, String d, String e) {
    if (a.isEmpty()) {
      return e.isEmpty() ? b + c + d : b + c + d + e;
    }
    return e.isEmpty() ? a + b + c + d : a + b + c + d + e;
  }
}
