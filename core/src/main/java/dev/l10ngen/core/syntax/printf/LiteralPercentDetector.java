package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.TextSpan;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Detects a literal percent sign that the printf grammar would read as a placeholder, as in "50%
 * off" or a URL. Generated Swift and Objective-C apply the same rules at run time, so any change
 * here must be repeated in the processor's {@code SupportCodePatterns}.
 */
final class LiteralPercentDetector {
  private static final Pattern URL_ESCAPE = Pattern.compile("%([2-7][0-9A-Fa-f]|[89A-F][0-9A-F])");

  private static final Pattern UTF_8_ESCAPES =
      Pattern.compile(
          "(?i)%[cd]\\p{XDigit}%[89ab]\\p{XDigit}|%[ef]\\p{XDigit}(?:%[89ab]\\p{XDigit}){2,3}+");
  private static final Pattern ESCAPED_SPACE_IN_WORD = Pattern.compile("(?<=\\w)%20[A-Za-z]{2}");
  private static final Pattern END_OF_HOST = Pattern.compile("(?<=\\w)\\.[a-z]{2,24}+[/?]");

  /** Matches the end of a scheme or host whose own punctuation is percent-encoded. */
  static final Pattern ENCODED_ADDRESS = Pattern.compile("(?<=\\w)(?:%3[Aa]|\\.[a-z]{2,24}+%2F)");

  private final String text;
  private final boolean detectsInWords;
  private final boolean detectsEncodedAddresses;
  private @Nullable BitSet utf8EscapeCharacters;
  private int urlScanOffset;
  private boolean inUrl;

  LiteralPercentDetector(String text, PrintfParseOptions options) {
    this.text = text;
    detectsInWords = options.has(PrintfFeature.LITERAL_PERCENT_IN_WORDS);
    detectsEncodedAddresses = options.has(PrintfFeature.ENCODED_ADDRESSES);
  }

  /**
   * Returns whether an apparent placeholder is literal text. Calls must be in text order.
   *
   * @param hasSpace whether a space follows the percent sign or the position
   */
  boolean isLiteralPercent(PrintfToken.UnresolvedPlaceholder placeholder, boolean hasSpace) {
    TextSpan span = placeholder.span();
    PrintfSpecifier specifier = placeholder.specifier();
    char letter = text.charAt(span.end() - 1);
    if (hasSpace || text.charAt(span.start()) != '%') {
      // "% @" and a full-width percent sign are mistyped placeholders, but "50% off" and "% of" are
      // literal text.
      return !hasNoModifiers(specifier)
          || isAfterNumber(span)
          || !(letter == '@' || (letter == 'd' && !isFollowedByWordCharacter(span)));
    }
    if (placeholder.position() > 0 || letter == '@') {
      return false;
    }
    return isHyphenated(specifier)
        || isInsideWord(placeholder, letter)
        || isUrlEscape(span)
        || (detectsInWords && (isNumberSuffix(placeholder, letter) || isEscapeWithoutUrl(span)));
  }

  /** Returns true for the suffix of a number, as in "50 %ige", but not for "lap 2 %dmin". */
  private boolean isNumberSuffix(PrintfToken.UnresolvedPlaceholder placeholder, char letter) {
    TextSpan span = placeholder.span();
    return letter != 'd'
        && span.text().length() == 2
        && isAfterNumber(span)
        && isFollowedByWordCharacter(span);
  }

  /** Returns true for URL escapes that are recognizable outside a URL: "%c3%bcber", "my%20file". */
  private boolean isEscapeWithoutUrl(TextSpan span) {
    if (utf8EscapeCharacters == null) {
      utf8EscapeCharacters = new BitSet();
      for (Matcher match = UTF_8_ESCAPES.matcher(text); match.find(); ) {
        utf8EscapeCharacters.set(match.start(), match.end());
      }
    }
    return utf8EscapeCharacters.get(span.start()) || matchesAt(ESCAPED_SPACE_IN_WORD, span.start());
  }

  private boolean matchesAt(Pattern pattern, int index) {
    return pattern
        .matcher(text)
        .useTransparentBounds(true)
        .region(index, text.length())
        .lookingAt();
  }

  private static boolean hasNoModifiers(PrintfSpecifier specifier) {
    return specifier.flags().isEmpty()
        && specifier.width().equals(WidthOrPrecision.ABSENT)
        && specifier.precision().equals(WidthOrPrecision.ABSENT);
  }

  /**
   * Returns true for a hyphen as in "100%-osa". The flag {@code -} has no effect without a width.
   */
  private static boolean isHyphenated(PrintfSpecifier specifier) {
    return specifier.flags().contains(PrintfSpecifier.Flag.LEFT_ALIGN)
        && specifier.width().equals(WidthOrPrecision.ABSENT)
        && specifier.precision().equals(WidthOrPrecision.ABSENT);
  }

  /** Returns true for "100%ig", "50%off" and "%Complete", but not for "%dh". */
  private boolean isInsideWord(PrintfToken.UnresolvedPlaceholder placeholder, char letter) {
    TextSpan span = placeholder.span();
    return hasNoModifiers(placeholder.specifier())
        && isFollowedByWordCharacter(span)
        && (Character.isUpperCase(letter) || isDigitAt(span.start() - 1));
  }

  /** Returns true for an escape in "https://example.com/a%20file", with or without the scheme. */
  private boolean isUrlEscape(TextSpan span) {
    for (; urlScanOffset < span.start(); urlScanOffset++) {
      char c = text.charAt(urlScanOffset);
      inUrl = c > ' ' && (inUrl || startsUrl(c, urlScanOffset));
    }
    return inUrl && matchesAt(URL_ESCAPE, span.start());
  }

  private boolean startsUrl(char c, int index) {
    return (c == ':' && isEndOfUrlScheme(index))
        || (c == '.' && detectsInWords && matchesAt(END_OF_HOST, index))
        || ((c == '.' || text.startsWith("%3", index))
            && detectsEncodedAddresses
            && matchesAt(ENCODED_ADDRESS, index));
  }

  private boolean isEndOfUrlScheme(int colon) {
    return text.startsWith("//", colon + 1)
        || Stream.of("mailto", "sms", "tel")
            .anyMatch(it -> text.startsWith(it, colon - it.length()));
  }

  private boolean isAfterNumber(TextSpan span) {
    int before = span.start() - 1;
    return isDigitAt(before)
        || (before > 0
            && " \u00A0\u202F".indexOf(text.charAt(before)) >= 0
            && isDigitAt(before - 1));
  }

  private boolean isFollowedByWordCharacter(TextSpan span) {
    if (span.end() == text.length()) {
      return false;
    }
    char c = text.charAt(span.end());
    // Only Latin letters count: in Chinese or Japanese, a word follows a placeholder without a
    // space.
    return (c < 0x250 && Character.isLetter(c)) || c == '\'' || c == '\u2019';
  }

  private boolean isDigitAt(int index) {
    return index >= 0 && isDigit(text.charAt(index));
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
