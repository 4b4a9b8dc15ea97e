package dev.l10ngen.processor.findings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The words for one kind of finding. Each stage keeps its own in one catalogue class, named {@code
 * …Problems}. In both texts, <code>{0}</code> to <code>{9}</code> stand for the arguments.
 */
public record Problem(Rule rule, String message, String fix) {
  private static final int LONGEST_ARGUMENT = 2_000;

  public Finding at(Position position, Object... arguments) {
    return finding(position, arguments);
  }

  /** A finding about the request itself. */
  public Finding with(Object... arguments) {
    return finding(null, arguments);
  }

  private Finding finding(@Nullable Position position, Object[] arguments) {
    return new Finding(
        rule,
        rule.defaultSeverity(),
        position,
        null,
        null,
        fill(message, arguments),
        fill(fix, arguments));
  }

  // MessageFormat would eat apostrophes and group numbers by the JVM's locale.
  private static String fill(String pattern, Object[] arguments) {
    StringBuilder filled = new StringBuilder();
    int next = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      if (pattern.startsWith("}", open + 2)) {
        filled.append(pattern.substring(next, open));
        filled.append(show(arguments[pattern.charAt(open + 1) - '0']));
        next = open + 3;
      }
    }
    return filled.append(pattern.substring(next)).toString();
  }

  private static String show(Object argument) {
    String text = argument instanceof Locale locale ? locale.toLanguageTag() : argument.toString();
    return Visible.shorten(text, LONGEST_ARGUMENT);
  }
}
