package dev.l10ngen.processor.kinds.strings.printf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a format for {@code String.format} from a text that only has percent signs. */
public final class JavaFormats {
  // Without the space flag, which is prose in "50% off".
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "(?<![%0-9])(?:%%)*+%(?:[0-9]++\\$)?[-#+0,(<]*+[0-9]*+(?:\\.[0-9]++)?(?:[sSdfxXeEgGcbo]|[tT][a-zA-Z])");
  // In "https://example.com/my%20docs", String.format would see a width and a conversion.
  private static final Pattern ADDRESS = Pattern.compile("://\\S++");
  private static final Pattern URL_ESCAPE = Pattern.compile("%[2-7][0-9A-F]");

  // After a digit, as in "0%d", only what cannot be the start of a word.
  private static final Pattern AFTER_DIGIT =
      Pattern.compile("[0-9]%(?:[0-9]++\\$|,?[sd](?!\\p{L}))");

  private JavaFormats() {}

  /** Whether it has something that is meant as a placeholder, well-formed or not. */
  public static boolean takesArguments(String text) {
    if (text.indexOf('%') < 0) {
      return false;
    }
    String prose =
        ADDRESS
            .matcher(text)
            .replaceAll(
                it -> Matcher.quoteReplacement(URL_ESCAPE.matcher(it.group()).replaceAll("")));
    return SPECIFIER.matcher(prose).find() || AFTER_DIGIT.matcher(prose).find();
  }
}
