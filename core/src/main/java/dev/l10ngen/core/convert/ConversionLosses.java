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

/** What a conversion could not say. What a key loses in every locale is reported once. */
final class ConversionLosses {
  private static final String WRITTEN_INSTEAD = "Written instead: {3}.";
  static final Problem INEXACT_PLACEHOLDER =
      conversionProblem(
          "\"{0}\" shows {2}, which {1} cannot show just so", WRITTEN_INSTEAD + " {4}");
  static final Problem UNSUPPORTED_SELECTOR =
      conversionProblem(
          "\"{0}\" chooses its text by {2}, which {1} cannot",
          "Written instead: its last or \"other\" text, \"{3}\".");
  static final Problem UNSUPPORTED_EXACT_NUMBER =
      conversionProblem(
          "\"{0}\" has a text for the number {2} that {1} cannot single out in {4}",
          "Written instead for that number: \"{3}\".");
  static final Problem FRACTIONAL_COUNT =
      conversionProblem(
          "\"{0}\" chooses its text by a fraction, and {1} by a whole number",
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
          "\"{0}\" is a list, which {1} cannot hold",
          "Written instead: a key for each item, from \"{2}\".");
  static final Problem LIST_LENGTH_MISMATCH =
      conversionProblem(
          "\"{0}\" has {2} items in {3}, and the base has {4}",
          "Written instead: the items that both have.");
  static final Problem UNUSABLE_BASE_TEXT =
      conversionProblem(
          "\"{0}\" has a base text that is broken, or that lies elsewhere",
          "Nothing is written for it.");
  static final Problem UNUSABLE_TRANSLATION =
      conversionProblem(
          "\"{0}\" has a text in {2} that is broken, or that lies elsewhere",
          "It is left out, so that its readers get the fallback text.");

  private final String platform;
  private final Map<List<?>, Finding> findings = new LinkedHashMap<>();

  ConversionLosses(String platform) {
    this.platform = platform;
  }

  private static Problem conversionProblem(String message, String fix) {
    return new Problem(Rule.CONVERSION, message, fix);
  }

  /** {@code sameness} tells this loss from the key's others of its kind. */
  void add(
      Problem problem,
      Object sameness,
      String key,
      Locale locale,
      Position position,
      Object... more) {
    findings.computeIfAbsent(
        List.of(problem, key, sameness),
        unused -> {
          Object[] arguments = Stream.concat(Stream.of(key, platform), Stream.of(more)).toArray();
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
