package dev.l10ngen.core.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The template for one kind of finding: its rule, its message and its fix. In both texts, <code>{0}
 * </code> to <code>{9}</code> stand for the arguments.
 */
public record Problem(Rule rule, String message, String fix) {
  private static final int MAX_ARGUMENT_LENGTH = 2_000;

  /** An argument that only says where something is, and so is not part of a finding's identity. */
  public record Line(Position position) {
    @Override
    public String toString() {
      return Integer.toString(position.line());
    }
  }

  public Finding at(Position position, Object... arguments) {
    return createFinding(position, arguments);
  }

  /** A finding about the request itself. */
  public Finding withoutPosition(Object... arguments) {
    return createFinding(null, arguments);
  }

  private Finding createFinding(@Nullable Position position, Object[] arguments) {
    return new Finding(
        rule,
        rule.defaultSeverity(),
        identify(arguments),
        position,
        null,
        null,
        formatPattern(message, arguments),
        formatPattern(fix, arguments));
  }

  private Finding.Identity identify(Object[] arguments) {
    List<String> inMessage = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      if (!(arguments[i] instanceof Line) && message.contains("{" + i + "}")) {
        inMessage.add(formatArgument(arguments[i]));
      }
    }
    return new Finding.Identity(this, List.copyOf(inMessage));
  }

  // MessageFormat would eat apostrophes and group numbers by the JVM's locale.
  private static String formatPattern(String pattern, Object[] arguments) {
    StringBuilder filled = new StringBuilder();
    int next = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      if (pattern.startsWith("}", open + 2)) {
        filled.append(pattern.substring(next, open));
        filled.append(formatArgument(arguments[pattern.charAt(open + 1) - '0']));
        next = open + 3;
      }
    }
    return filled.append(pattern.substring(next)).toString();
  }

  private static String formatArgument(Object argument) {
    String text = argument instanceof Locale locale ? locale.toLanguageTag() : argument.toString();
    return DisplayText.truncate(text, MAX_ARGUMENT_LENGTH);
  }
}
