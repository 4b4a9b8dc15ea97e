package dev.l10ngen.core.syntax.printf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a format for {@code String.format} from a text that only has percent signs. */
public final class JavaFormatDetector {
  // Without the space flag, which is prose in "50% off".
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "(?<![%0-9])(?:%%)*+%(?:[0-9]++\\$)?[-#+0,(<]*+[0-9]*+(?:\\.[0-9]++)?(?:[sSdfxXeEgGcbo]|[tT][a-zA-Z])");
  // In "https://example.com/my%20docs", String.format would see a width and a conversion.
  private static final Pattern URL = Pattern.compile("://\\S++");
  private static final Pattern URL_ESCAPE = Pattern.compile("%[2-7][0-9A-F]");

  // After a digit, as in "0%d", only what cannot be the start of a word.
  private static final Pattern SPECIFIER_AFTER_DIGIT =
      Pattern.compile("[0-9]%(?:[0-9]++\\$|,?[sd](?!\\p{L}))");

  private JavaFormatDetector() {}

  /** Whether it has something that is meant as a placeholder, well-formed or not. */
  public static boolean hasPlaceholders(String text) {
    if (text.indexOf('%') < 0) {
      return false;
    }
    String prose =
        URL.matcher(text)
            .replaceAll(
                it -> Matcher.quoteReplacement(URL_ESCAPE.matcher(it.group()).replaceAll("")));
    return SPECIFIER.matcher(prose).find() || SPECIFIER_AFTER_DIGIT.matcher(prose).find();
  }
}
