package dev.l10ngen.core.syntax.printf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Distinguishes a format string for {@code String.format} from a text that merely has percent
 * signs.
 */
public final class JavaFormatDetector {
  // The space flag is not accepted, because it would make a placeholder of "50% off".
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "(?<![%0-9])(?:%%)*+%(?:[0-9]++\\$)?[-#+0,(<]*+[0-9]*+(?:\\.[0-9]++)?(?:[sSdfxXeEgGcbo]|[tT][a-zA-Z])");
  // In "https://example.com/my%20docs", String.format would see a width and a conversion.
  private static final Pattern URL = Pattern.compile("://\\S++");
  private static final Pattern URL_ESCAPE = Pattern.compile("%[2-7][0-9A-F]");

  // After a digit, as in "0%d", a specifier only counts if it cannot be the start of a word.
  private static final Pattern SPECIFIER_AFTER_DIGIT =
      Pattern.compile("[0-9]%(?:[0-9]++\\$|,?[sd](?!\\p{L}))");

  private JavaFormatDetector() {}

  /** Returns whether {@code text} contains something meant as a placeholder, well-formed or not. */
  public static boolean hasPlaceholders(String text) {
    if (text.indexOf('%') < 0) {
      return false;
    }
    String withoutUrlEscapes =
        URL.matcher(text)
            .replaceAll(
                it -> Matcher.quoteReplacement(URL_ESCAPE.matcher(it.group()).replaceAll("")));
    return SPECIFIER.matcher(withoutUrlEscapes).find()
        || SPECIFIER_AFTER_DIGIT.matcher(withoutUrlEscapes).find();
  }
}
