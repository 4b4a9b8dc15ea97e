package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.check.EntryComparison;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.check.TableComparison;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.ForeignVariables;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports translations that rename, break or leave out one of the base text's {@link
 * ForeignVariables}.
 */
final class ForeignVariableCheck implements TableCheck {
  private static final Problem CHANGED =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" renames or breaks the variable {1}",
          "Write it as in \"{2}\". Until then, its value is not shown.");
  private static final Problem DROPPED =
      new Problem(
          Rule.PLACEHOLDER_DROPPED,
          "\"{0}\" leaves out the variable {1} in {3}",
          "Add it, as in \"{2}\".");

  private static final Pattern ANY_BRACES =
      Pattern.compile(ForeignVariables.ANY.pattern() + "|\\{[^{}]*+}");
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\w.])(?!(?:true|false|null|empty|not|and|or|eq|ne)\\b)[\\p{L}_][\\p{L}\\w.-]*+");

  // A help text that explains the syntax of variables may translate its example.
  private static final Pattern EXAMPLE =
      Pattern.compile("(?i)\\W*+var(?:iable)?[_.-]?(?:name)?\\W*+");

  private final Rule rule;

  /** Creates the check for one of its two rules. */
  ForeignVariableCheck(Rule rule) {
    this.rule = rule;
  }

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisons().stream()
        .filter(
            it ->
                !it.isBase()
                    && it.base().displayText().indexOf('{') >= 0
                    && !it.entry().displayText().isBlank()
                    && it.matchesSignature())
        .flatMap(it -> compare(it).stream())
        .filter(it -> it.rule() == rule);
  }

  private static Optional<Finding> compare(EntryComparison comparison) {
    String base = fixedTextOf(comparison.base().text());
    String translation = fixedTextOf(comparison.entry().text());
    Map<Set<String>, String> variables = findVariables(ForeignVariables.ANY, base);
    Set<String> translated = findNames(translation);
    boolean hasOthers =
        !findNames(base).containsAll(translated) || braceBalance(translation) != braceBalance(base);
    return variables.entrySet().stream()
        .filter(
            it -> !translated.containsAll(it.getKey()) && !EXAMPLE.matcher(it.getValue()).matches())
        .findFirst()
        .map(
            it ->
                comparison.createFinding(
                    hasOthers ? CHANGED : DROPPED,
                    comparison.entry().text().source().position(),
                    it.getValue(),
                    comparison.base().displayText(),
                    comparison.locale()));
  }

  /**
   * Returns each variable as it is written, by the names in it. The quoted words of an expression
   * are there to be translated.
   */
  private static Map<Set<String>, String> findVariables(Pattern pattern, String text) {
    Map<Set<String>, String> variables = new LinkedHashMap<>();
    for (Matcher variable = pattern.matcher(text); variable.find(); ) {
      boolean isExpression =
          variable.start() > 0 && "$#".indexOf(text.charAt(variable.start() - 1)) >= 0;
      // The same name between other brackets is another variable, except for the validator's
      // attributes.
      String prefix = variable.group().startsWith("{{") ? "{" : isExpression ? "$" : "";
      Set<String> names =
          NAME.matcher(variable.group().replaceAll("'[^']*+'|\"[^\"]*+\"", ""))
              .results()
              .map(
                  it ->
                      (isExpression && it.group().matches(ForeignVariables.VALIDATOR_ATTRIBUTES)
                              ? ""
                              : prefix)
                          + it.group())
              .collect(Collectors.toSet());

      variables.putIfAbsent(
          names, text.substring(variable.start() - (isExpression ? 1 : 0), variable.end()));
    }
    return variables;
  }

  private static Set<String> findNames(String text) {
    return findVariables(ANY_BRACES, text).keySet().stream()
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  private static int braceBalance(String text) {
    return text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
  }

  private static String fixedTextOf(Text text) {
    StringBuilder fixed = new StringBuilder();
    for (Segment segment : text.segments()) {
      fixed.append(segment instanceof Segment.FixedText it ? it.text() : " ");
      if (segment instanceof Segment.Plural plural) {
        plural.texts().forEach(it -> fixed.append(fixedTextOf(it)));
      }
    }
    return fixed.toString();
  }
}
