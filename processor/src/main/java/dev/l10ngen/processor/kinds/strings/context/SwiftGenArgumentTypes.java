package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Infers the argument types of a format string exactly as SwiftGen does, including its mistakes,
 * because the code that calls a Stencil template's output was written against those types.
 */
final class SwiftGenArgumentTypes {
  // SwiftGen accepts at most one flag and one digit each of width and precision, so "%10d" has no
  // type.
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%%|%(?:(\\d{1,9})\\$)?[-+# 0]?\\d?(?:\\.\\d)?(?i:(?:hh|ll|[hlqztj])?[dioux]|[@aefgcsp])");
  private static final Pattern PLURAL_VARIABLE = Pattern.compile("(%(?:\\d+\\$)?)#@([^@]+)@");

  private SwiftGenArgumentTypes() {}

  /** Returns the types in order of position. A skipped position leaves no gap. */
  static List<String> of(String format) {
    if (format.indexOf('%') < 0) {
      return List.of();
    }
    Map<Integer, String> byPosition = new TreeMap<>();
    int next = 1;
    for (Matcher match = PLACEHOLDER.matcher(format); match.find(); ) {
      char conversion = Character.toLowerCase(format.charAt(match.end() - 1));
      if (conversion != '%') {
        byPosition.putIfAbsent(
            match.group(1) == null ? next++ : Integer.parseInt(match.group(1)), typeOf(conversion));
      }
    }
    byPosition.remove(0);
    return List.copyOf(byPosition.values());
  }

  /**
   * Returns the types of a plural. Only its format key is read, and each variable in it counts as
   * the number that it takes.
   */
  static List<String> ofPlural(Text text) {
    Map<String, String> conversions = new HashMap<>();
    for (Segment.ArgumentUse use : text.argumentUses()) {
      if (use instanceof Segment.Plural) {
        conversions.putIfAbsent(use.name(), use.style().type() == ArgumentType.DOUBLE ? "f" : "d");
      }
    }
    return of(
        PLURAL_VARIABLE
            .matcher(text.source().text())
            .replaceAll(match -> "$1" + conversions.getOrDefault(match.group(2), "d")));
  }

  private static String typeOf(char conversion) {
    return switch (conversion) {
      case '@' -> "String";
      case 'a', 'e', 'f', 'g' -> "Float";
      case 'c' -> "CChar";
      case 's' -> "UnsafePointer<CChar>";
      case 'p' -> "UnsafeRawPointer";
      default -> "Int";
    };
  }
}
