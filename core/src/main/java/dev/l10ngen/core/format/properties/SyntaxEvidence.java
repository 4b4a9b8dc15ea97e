package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.syntax.messageformat.ForeignVariables;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** How many of a bundle's base texts point to each placeholder syntax. */
record SyntaxEvidence(
    long plurals,
    long numbered,
    long named,
    long printf,
    long customMarkers,
    long foreignVariables) {
  private static final Pattern PLURAL_OR_SELECT =
      Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");
  // This pattern excludes ${name}, #{name}, {{name}} and the attributes that Bean Validation
  // interpolates.
  private static final Pattern NAMED_ARGUMENT =
      Pattern.compile(
          "(?<![$#{])\\{(?!(?:"
              + ForeignVariables.VALIDATOR_ATTRIBUTES
              + ")})\\p{L}[\\p{L}\\p{N}_]*+\\s*+[,}]");
  private static final Pattern CUSTOM_PERCENT_MARKER = Pattern.compile("%[0-9](?![0-9$.a-zA-Z])");

  /** A stray text of another syntax among this many is no reason to doubt. */
  private static final int CLEAR_MAJORITY = 10;

  static SyntaxEvidence of(Collection<String> texts) {
    List<String> withoutPlurals =
        texts.stream()
            .filter(it -> it.indexOf('{') >= 0 && !PLURAL_OR_SELECT.matcher(it).find())
            .toList();
    return new SyntaxEvidence(
        count(PLURAL_OR_SELECT, '{', texts),
        withoutPlurals.stream().filter(PlaceholderSyntax.MESSAGE_FORMAT::takesArguments).count(),
        count(NAMED_ARGUMENT, '{', withoutPlurals),
        countFormatStrings(texts, texts.stream().anyMatch(PlaceholderSyntax.ICU::takesArguments)),
        count(CUSTOM_PERCENT_MARKER, '%', texts),
        count(ForeignVariables.ANY, '{', withoutPlurals));
  }

  /**
   * Counts the texts with a placeholder such as {@code %s}. One that only an optional feature finds
   * does not outvote braces, because a change of syntax would change the other keys' accessors.
   */
  private static long countFormatStrings(Collection<String> texts, boolean hasBraces) {
    return texts.stream()
        .filter(
            it ->
                JavaFormatDetector.hasPlaceholders(it, Set.of())
                    || (!hasBraces && JavaFormatDetector.hasPlaceholders(it)))
        .count();
  }

  private static long count(Pattern pattern, char marker, Collection<String> texts) {
    return texts.stream()
        .filter(it -> it.indexOf(marker) >= 0 && pattern.matcher(it).find())
        .count();
  }

  /**
   * Returns the syntax that most of the texts with placeholders use. A single plural or select is
   * enough for ICU.
   */
  PlaceholderSyntax choose() {
    if (plurals > 0) {
      return PlaceholderSyntax.ICU;
    }
    if (printf > Math.max(numbered, named) && printf > customMarkers) {
      return PlaceholderSyntax.PRINTF;
    }
    return named > numbered ? PlaceholderSyntax.ICU : PlaceholderSyntax.MESSAGE_FORMAT;
  }

  /**
   * Returns whether ICU is chosen only for names such as {@code {kind}}, among the variables of
   * Bean Validation.
   */
  boolean resemblesValidatorTexts() {
    return choose() == PlaceholderSyntax.ICU && plurals == 0 && foreignVariables >= named;
  }

  /** Describes what follows from the choice, if the texts also speak for another syntax. */
  Optional<String> describeDoubt() {
    return switch (choose()) {
      case ICU -> {
        boolean namesMayBeText =
            (foreignVariables > 0 || (named > 0 && numbered > 0))
                && (named + foreignVariables) * CLEAR_MAJORITY > plurals
                && (numbered + foreignVariables) * CLEAR_MAJORITY > named;
        yield Optional.of(
                "is read as ICU, because it has "
                    + (plurals > 0 ? "a plural or select" : "more texts with {name} than with {0}")
                    + ", so every {name} is a parameter")
            .filter(it -> namesMayBeText);
      }
      case PRINTF ->
          Optional.of(
                  "is read as PRINTF, because most of its placeholders are like %s, so {0} and {name} stay text")
              .filter(it -> (numbered + named) * CLEAR_MAJORITY > printf);
      case MESSAGE_FORMAT, PLAIN ->
          Optional.of(
                  "is read as MESSAGE_FORMAT, because most of its placeholders are like {0}, so %s and {name} stay text")
              .filter(it -> numbered > 0 && (printf + named) * CLEAR_MAJORITY > numbered);
    };
  }
}
