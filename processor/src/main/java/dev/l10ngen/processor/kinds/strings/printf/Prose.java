package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.Span;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells prose from a placeholder where the grammar allows both. Generated Swift and Objective-C
 * apply the same rules at run time, so a change here is one in {@code SupportPatterns}.
 */
final class Prose {
  private static final Pattern URL_ESCAPE = Pattern.compile("%([2-7][0-9A-Fa-f]|[89A-F][0-9A-F])");

  private static final Pattern UTF_8_ESCAPES =
      Pattern.compile(
          "(?i)%[cd]\\p{XDigit}%[89ab]\\p{XDigit}|%[ef]\\p{XDigit}(?:%[89ab]\\p{XDigit}){2,3}+");
  private static final Pattern SPACE_IN_A_WORD = Pattern.compile("(?<=\\w)%20[A-Za-z]{2}");
  private static final Pattern END_OF_HOST = Pattern.compile("(?<=\\w)\\.[a-z]{2,24}+[/?]");

  private final String text;
  private final boolean asReleased;
  private @Nullable BitSet escapes;
  private int searched;
  private boolean inUrl;

  Prose(String text, boolean asReleased) {
    this.text = text;
    this.asReleased = asReleased;
  }

  /** Whether this is prose after all. Slots must be asked about in order. */
  boolean claims(Token.Slot slot, boolean spaced) {
    Span span = slot.span();
    Specifier specifier = slot.specifier();
    char letter = text.charAt(span.end() - 1);
    if (spaced || text.charAt(span.start()) != '%') {
      // "% @" and a full-width sign are translators' slips; "50% off" and "% of" are prose.
      return !isBare(specifier)
          || followsNumber(span)
          || !(letter == '@' || (letter == 'd' && !continuesWord(span)));
    }
    if (slot.position() > 0 || letter == '@') {
      return false;
    }
    return isHyphenated(specifier)
        || isInsideWord(slot, letter)
        || isUrlEscape(span)
        || (!asReleased && (isSuffix(slot, letter) || isEscapeAnywhere(span)));
  }

  /** "50 %ige", but not "lap 2 %dmin". */
  private boolean isSuffix(Token.Slot slot, char letter) {
    Span span = slot.span();
    return letter != 'd' && span.text().length() == 2 && followsNumber(span) && continuesWord(span);
  }

  /** "%c3%bcber" and "my%20file" are plain enough without a URL around them. */
  private boolean isEscapeAnywhere(Span span) {
    if (escapes == null) {
      escapes = new BitSet();
      for (Matcher match = UTF_8_ESCAPES.matcher(text); match.find(); ) {
        escapes.set(match.start(), match.end());
      }
    }
    return escapes.get(span.start()) || startsAt(SPACE_IN_A_WORD, span.start());
  }

  private boolean startsAt(Pattern pattern, int index) {
    return pattern
        .matcher(text)
        .useTransparentBounds(true)
        .region(index, text.length())
        .lookingAt();
  }

  private static boolean isBare(Specifier specifier) {
    return specifier.flags().isEmpty()
        && specifier.width().equals(Amount.ABSENT)
        && specifier.precision().equals(Amount.ABSENT);
  }

  /** "100%-osa": aligning left means nothing without a width. */
  private static boolean isHyphenated(Specifier specifier) {
    return specifier.flags().contains(Specifier.Flag.LEFT_ALIGN)
        && specifier.width().equals(Amount.ABSENT)
        && specifier.precision().equals(Amount.ABSENT);
  }

  /** "100%ig", "50%off" and "%Complete", but not "%dh". */
  private boolean isInsideWord(Token.Slot slot, char letter) {
    Span span = slot.span();
    return isBare(slot.specifier())
        && continuesWord(span)
        && (Character.isUpperCase(letter) || isDigitAt(span.start() - 1));
  }

  /** "https://example.com/a%20file", with or without the scheme. */
  private boolean isUrlEscape(Span span) {
    for (; searched < span.start(); searched++) {
      char c = text.charAt(searched);
      inUrl =
          c > ' '
              && (inUrl
                  || (c == ':' && endsScheme(searched))
                  || (c == '.' && !asReleased && startsAt(END_OF_HOST, searched)));
    }
    return inUrl && startsAt(URL_ESCAPE, span.start());
  }

  private boolean endsScheme(int colon) {
    return text.startsWith("//", colon + 1)
        || Stream.of("mailto", "sms", "tel")
            .anyMatch(it -> text.startsWith(it, colon - it.length()));
  }

  private boolean followsNumber(Span span) {
    int before = span.start() - 1;
    return isDigitAt(before)
        || (before > 0
            && " \u00A0\u202F".indexOf(text.charAt(before)) >= 0
            && isDigitAt(before - 1));
  }

  private boolean continuesWord(Span span) {
    if (span.end() == text.length()) {
      return false;
    }
    char c = text.charAt(span.end());
    // Latin letters only: in Chinese or Japanese, a word follows a placeholder without a space.
    return (c < 0x250 && Character.isLetter(c)) || c == '\'' || c == '\u2019';
  }

  private boolean isDigitAt(int index) {
    return index >= 0 && isDigit(text.charAt(index));
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
