package dev.l10ngen.core.syntax.printf;

import java.util.Set;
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

  private static final Pattern PERCENTAGE = Pattern.compile("(?<=[0-9])(?:%%)++");
  private static final Pattern ENCODED_ADDRESS =
      Pattern.compile(LiteralPercentDetector.ENCODED_ADDRESS.pattern() + "\\S*+");
  private static final Pattern ANY_ESCAPE = Pattern.compile("%[2-9A-Fa-f]\\p{XDigit}");

  private JavaFormatDetector() {}

  /** Returns whether {@code text} contains something meant as a placeholder, well-formed or not. */
  public static boolean hasPlaceholders(String text) {
    return hasPlaceholders(text, PrintfFeature.ALL);
  }

  /** Returns the same answer with only these features enabled. */
  public static boolean hasPlaceholders(String text, Set<PrintfFeature> features) {
    if (text.indexOf('%') < 0) {
      return false;
    }
    String rest = removeEscapes(text, URL, URL_ESCAPE);
    if (features.contains(PrintfFeature.ENCODED_ADDRESSES)) {
      rest = removeEscapes(rest, ENCODED_ADDRESS, ANY_ESCAPE);
    }
    return SPECIFIER.matcher(rest).find()
        || SPECIFIER_AFTER_DIGIT.matcher(rest).find()
        || (features.contains(PrintfFeature.PLACEHOLDER_AFTER_PERCENTAGE)
            && rest.contains("%%%")
            && SPECIFIER.matcher(PERCENTAGE.matcher(rest).replaceAll(" ")).find());
  }

  private static String removeEscapes(String text, Pattern address, Pattern escape) {
    return address
        .matcher(text)
        .replaceAll(it -> Matcher.quoteReplacement(escape.matcher(it.group()).replaceAll("")));
  }
}
