package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Impact;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The number of findings of one rule, for the summary of a report. */
record RuleCount(Rule rule, int findingCount) {
  /** Orders rules by how urgently their findings should be fixed. */
  static final Comparator<Rule> WORST_FIRST =
      Comparator.comparing(Impact::of).thenComparing(Comparator.naturalOrder());

  static List<RuleCount> countByRule(List<Finding> findings) {
    Map<Rule, RuleCount> counts = new TreeMap<>(WORST_FIRST);
    for (Finding finding : findings) {
      RuleCount previous = counts.get(finding.rule());
      counts.put(
          finding.rule(),
          new RuleCount(finding.rule(), previous == null ? 1 : previous.findingCount + 1));
    }
    return List.copyOf(counts.values());
  }

  /**
   * Returns the summary that ends a check: the number of findings for each rule, most urgent first.
   */
  static String formatSummary(List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    Impact heading = null;
    for (RuleCount count : countByRule(findings)) {
      Impact impact = Impact.of(count.rule());
      if (impact != heading) {
        text.append(
                heading != null ? "Then " : impact == Impact.CLUTTER ? "Tidy up " : "First fix ")
            .append(impact.description())
            .append(":\n");
        heading = impact;
      }
      text.append(
          String.format(
              Locale.ROOT,
              "%,8d  %-21s %s\n",
              count.findingCount(),
              count.rule().id(),
              count.rule().summary()));
    }
    return text.toString();
  }
}
