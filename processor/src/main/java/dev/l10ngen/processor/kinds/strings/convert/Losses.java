package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What a conversion could not say. What a key loses in every locale is reported once. */
final class Losses {
  private static final String WRITTEN = "Written instead: {3}.";
  static final Problem PLACEHOLDER =
      loss("\"{0}\" shows {2}, which {1} cannot show just so", WRITTEN + " {4}");
  static final Problem FORK =
      loss(
          "\"{0}\" chooses its text by {2}, which {1} cannot",
          "Written instead: its last or \"other\" text, \"{3}\".");
  static final Problem NUMBER =
      loss(
          "\"{0}\" has a text for the number {2} that {1} cannot single out in {4}",
          "Written instead for that number: \"{3}\".");
  static final Problem FRACTION =
      loss(
          "\"{0}\" chooses its text by a fraction, and {1} by a whole number",
          "Written instead: a plural for the count that the app passes.");
  static final Problem VARIANTS =
      loss(
          "\"{0}\" has texts for other devices or widths, which are not converted",
          "Written instead: \"{2}\" for all.");
  static final Problem STYLES =
      loss(
          "\"{0}\" has styling tags, which are not converted",
          "Written instead: \"{2}\". To keep them as text, put them in CDATA.");
  static final Problem LIST =
      loss(
          "\"{0}\" is a list, which {1} cannot hold",
          "Written instead: a key for each item, from \"{2}\".");
  static final Problem LENGTH =
      loss(
          "\"{0}\" has {2} items in {3}, and the base has {4}",
          "Written instead: the items that both have.");
  static final Problem NO_TEXT =
      loss(
          "\"{0}\" has a base text that is broken, or that lies elsewhere",
          "Nothing is written for it.");
  static final Problem UNFIT =
      loss(
          "\"{0}\" has a text in {2} that is broken, or that lies elsewhere",
          "It is left out, so that its readers get the fallback text.");

  private final String platform;
  private final Map<List<?>, Finding> findings = new LinkedHashMap<>();

  Losses(String platform) {
    this.platform = platform;
  }

  private static Problem loss(String message, String fix) {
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
          return problem.at(position, arguments).about(key).in(new Finding.Wording(locale, "", ""));
        });
  }

  List<Finding> all() {
    return List.copyOf(findings.values());
  }
}
