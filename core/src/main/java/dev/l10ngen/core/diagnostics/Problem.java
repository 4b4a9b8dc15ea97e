package dev.l10ngen.core.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The template for one kind of {@link Finding}: its rule, its message and its fix. In both texts,
 * <code>{0}</code> to <code>{9}</code> are replaced by the arguments.
 */
public record Problem(Rule rule, String message, String fix) {
  private static final int MAX_ARGUMENT_LENGTH = 2_000;

  /**
   * A message argument that prints a line number. Lines move, so it is not part of a finding's
   * identity.
   */
  public record Line(Position position) {
    @Override
    public String toString() {
      return Integer.toString(position.line());
    }
  }

  /** Creates a finding at {@code position}. */
  public Finding at(Position position, Object... arguments) {
    return createFinding(position, arguments);
  }

  /** Creates a finding that is about the request itself rather than a file. */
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
        formatPattern(fix, arguments),
        null);
  }

  private Finding.Identity identify(Object[] arguments) {
    List<String> messageArguments = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      if (!(arguments[i] instanceof Line) && message.contains("{" + i + "}")) {
        messageArguments.add(formatArgument(arguments[i]));
      }
    }
    return new Finding.Identity(this, List.copyOf(messageArguments));
  }

  // MessageFormat is not used because it drops apostrophes and formats numbers in the JVM's locale.
  private static String formatPattern(String pattern, Object[] arguments) {
    StringBuilder formatted = new StringBuilder();
    int next = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      if (pattern.startsWith("}", open + 2)) {
        formatted.append(pattern.substring(next, open));
        formatted.append(formatArgument(arguments[pattern.charAt(open + 1) - '0']));
        next = open + 3;
      }
    }
    return formatted.append(pattern.substring(next)).toString();
  }

  private static String formatArgument(Object argument) {
    String text = argument instanceof Locale locale ? locale.toLanguageTag() : argument.toString();
    return DisplayText.truncate(text, MAX_ARGUMENT_LENGTH);
  }
}
