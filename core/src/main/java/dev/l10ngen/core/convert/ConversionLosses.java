package dev.l10ngen.core.convert;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Collects the findings about what a conversion cannot express on the target platform. A loss that
 * a key has in every locale is reported once.
 */
final class ConversionLosses {
  private static final String WRITTEN_INSTEAD = "Written instead: {3}.";
  static final Problem INEXACT_PLACEHOLDER =
      conversionProblem(
          "\"{0}\" uses {2}, which {1} cannot format in exactly the same way",
          WRITTEN_INSTEAD + " {4}");
  static final Problem UNSUPPORTED_SELECTOR =
      conversionProblem(
          "\"{0}\" selects its text by {2}, which {1} cannot express",
          "Written instead: its last or \"other\" text, \"{3}\".");
  static final Problem UNSUPPORTED_EXACT_NUMBER =
      conversionProblem(
          "\"{0}\" has a separate text for {2}, which {1} cannot express in {4}",
          "Written instead for that number: \"{3}\".");
  static final Problem UNREACHABLE_RANGE =
      conversionProblem(
          "\"{0}\" has the text \"{2}\" for negative, fractional or very large numbers, which {1} cannot select",
          "Written instead for those numbers: the text of their plural category.");
  static final Problem FRACTIONAL_COUNT =
      conversionProblem(
          "\"{0}\" selects its text by a decimal number, but {1} supports only whole numbers",
          "Written instead: a plural for the count that the app passes.");
  static final Problem DROPPED_VARIANTS =
      conversionProblem(
          "\"{0}\" has texts for other devices or widths, which are not converted",
          "Written instead: \"{2}\" for all.");
  static final Problem DROPPED_STYLE_TAGS =
      conversionProblem(
          "\"{0}\" has styling tags, which are not converted",
          "Written instead: \"{2}\". To keep them as text, put them in CDATA.");
  static final Problem FLATTENED_LIST =
      conversionProblem(
          "\"{0}\" is a list, which {1} cannot express",
          "Written instead: a key for each item, starting with \"{2}\".");
  static final Problem LIST_LENGTH_MISMATCH =
      conversionProblem(
          "\"{0}\" has {2} items in {3}, but {4} in the base locale",
          "Written instead: the items that both have.");
  static final Problem DROPPED_LOCALE =
      conversionProblem(
          "the variant of the locale {2} has no name in {1}",
          "Nothing is written for its texts, such as \"{0}\".");
  static final Problem DROPPED_ROOT_TEXTS =
      conversionProblem(
          "the root file and the file for {2} differ in {3} texts, such as \"{0}\", but only one base is converted",
          "Written instead: the texts for {2}, also for the languages that have no file.");
  static final Problem UNUSABLE_BASE_TEXT =
      conversionProblem(
          "\"{0}\" has a base text that is invalid or defined elsewhere",
          "Nothing is written for it.");
  static final Problem UNUSABLE_TRANSLATION =
      conversionProblem(
          "\"{0}\" has a text in {2} that is invalid or defined elsewhere",
          "It is omitted, so that locale shows the fallback text.");

  private final String platform;
  private final Map<List<?>, Finding> findings = new LinkedHashMap<>();

  ConversionLosses(String platform) {
    this.platform = platform;
  }

  private static Problem conversionProblem(String message, String fix) {
    return new Problem(Rule.CONVERSION, message, fix);
  }

  /**
   * Records a loss, unless it has already been recorded.
   *
   * @param discriminator distinguishes this loss from others with the same problem and key
   * @param extraArguments the message's arguments after the key (0) and the platform (1)
   */
  void add(
      Problem problem,
      Object discriminator,
      String key,
      Locale locale,
      Position position,
      Object... extraArguments) {
    findings.computeIfAbsent(
        List.of(problem, key, discriminator),
        unused -> {
          Object[] arguments =
              Stream.concat(Stream.of(key, platform), Stream.of(extraArguments)).toArray();
          return problem
              .at(position, arguments)
              .withKey(key)
              .withTexts(new Finding.LocaleTexts(locale, "", ""));
        });
  }

  List<Finding> allFindings() {
    return List.copyOf(findings.values());
  }
}
