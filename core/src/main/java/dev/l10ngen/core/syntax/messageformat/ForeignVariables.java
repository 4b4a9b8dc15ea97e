package dev.l10ngen.core.syntax.messageformat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes the variables that someone else fills in, and that therefore stay text: the
 * validator's <code>{min}</code> and <code>{other.key}</code>, an expression such as <code>${a.b}
 * </code>, and a template engine's <code>{{name}}</code>.
 */
public final class ForeignVariables {
  /** The attributes of the standard constraints, as an alternative of a regular expression. */
  public static final String VALIDATOR_ATTRIBUTES =
      "min|max|value|regexp|integer|fraction|inclusive";

  private static final String EXPRESSION = "(?<=[$#])\\{\\s*+[\\p{L}_'(!][^{}]*+}";
  private static final String KEY = "\\{\\p{L}[\\w-]*+\\.\\w[\\w.-]*+}";
  private static final String DOUBLE_BRACES = "\\{\\{ *+[\\p{L}_][\\w.-]*+ *+}}";

  /** Matches each variable from its first brace. */
  public static final Pattern ANY =
      Pattern.compile(
          String.join("|", EXPRESSION, KEY, DOUBLE_BRACES, "\\{(?:" + VALIDATOR_ATTRIBUTES + ")}"));

  // In ICU's syntax, {min} is an argument, and ${amount} is one that follows a dollar sign.
  private static final Pattern NOT_AN_ICU_ARGUMENT =
      Pattern.compile(
          String.join(
              "|",
              "(?!\\{\\s*+[\\p{L}\\p{N}_]++\\s*+[,}])(?<=\\$)" + EXPRESSION,
              KEY,
              DOUBLE_BRACES));

  private ForeignVariables() {}

  /**
   * Returns the variable whose brace is at {@code offset} of a {@code MessageFormat} pattern, or ""
   * if there is none. A translation can only have the base text's variables, but an expression may
   * contain translated words.
   */
  static String findAt(String text, int offset, PatternParseContext context) {
    String variable = match(ANY, text, offset);
    return context.baseTextContains(text.startsWith("$", offset - 1) ? "${" : variable)
        ? variable
        : "";
  }

  /**
   * Returns the same for an ICU pattern, in which a translation may also add an expression, as it
   * does for the validator.
   */
  static String findInIcuPatternAt(String text, int offset, PatternParseContext context) {
    String variable = match(NOT_AN_ICU_ARGUMENT, text, offset);
    return text.startsWith("$", offset - 1) || context.baseTextContains(variable) ? variable : "";
  }

  private static String match(Pattern pattern, String text, int offset) {
    Matcher variable =
        pattern.matcher(text).useTransparentBounds(true).region(offset, text.length());
    return variable.lookingAt() ? variable.group() : "";
  }
}
