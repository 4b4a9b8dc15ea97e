package dev.l10ngen.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A localized text with placeholders, ready to format. Literals and slots alternate, so {@code "Hi,
 * %@!"} is the literal {@code "Hi, "}, one slot, and the literal {@code "!"}.
 */
final class CompiledTemplate {
  private final String[] literals;
  private final TemplateSlot[] slots;

  // This is the text as written in its file if the JDK's formatters can parse it, or else "".
  private final String sourcePattern;

  CompiledTemplate(String[] literals, TemplateSlot[] slots) {
    this(literals, slots, "");
  }

  private CompiledTemplate(String[] literals, TemplateSlot[] slots, String sourcePattern) {
    this.sourcePattern = sourcePattern;
    this.literals = literals;
    this.slots = slots;
  }

  String format(@Nullable Object[] arguments, DigitFormatter digitFormatter) {
    if (slots.length == 0) {
      return literals[0];
    }
    String first = slots[0].format(arguments, digitFormatter);
    if (slots.length == 1) {
      return concat(literals[0], first, literals[1]);
    }
    String second = slots[1].format(arguments, digitFormatter);
    if (slots.length == 2) {
      return concat(literals[0], first, literals[1], second, literals[2]);
    }
    StringBuilder out = new StringBuilder(128);
    out.append(literals[0]).append(first).append(literals[1]).append(second).append(literals[2]);
    for (int i = 2; i < slots.length; i++) {
      out.append(slots[i].format(arguments, digitFormatter)).append(literals[i + 1]);
    }
    return out.toString();
  }

  /** Returns the items of a list, which are the literals before each slot. */
  List<String> listItems() {
    return Collections.unmodifiableList(Arrays.asList(literals).subList(0, slots.length));
  }

  CompiledTemplate withSourcePattern(String pattern) {
    return new CompiledTemplate(literals, slots, pattern);
  }

  void writeHtml(@Nullable Object[] arguments, DigitFormatter digitFormatter, HtmlBuilder out) {
    out.appendMarkup(literals[0]);
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] instanceof BranchingSlot) {
        ((BranchingSlot) slots[i])
            .selectBranch(arguments)
            .writeHtml(arguments, digitFormatter, out);
      } else {
        out.appendEscaped(slots[i].format(arguments, digitFormatter));
      }
      out.appendMarkup(literals[i + 1]);
    }
  }

  /** Returns the text with its placeholders, for a caller that fills in the arguments itself. */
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

  /** Returns a pattern that {@code MessageFormat} formats as exactly {@code text}. */
  static String escapeForMessageFormat(String text) {
    String escaped = text.replace("'", "''");
    int brace = escaped.indexOf('{');
    return brace < 0 ? escaped : escaped.substring(0, brace) + "'" + escaped.substring(brace) + "'";
  }

  // HotSpot compiles a concatenation of existing strings to one allocation of the right size. An
  // empty operand costs as much as any other, so empty literals are left out.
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
