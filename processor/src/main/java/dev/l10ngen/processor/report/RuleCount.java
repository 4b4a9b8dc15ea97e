package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Impact;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How many findings one rule has. */
record RuleCount(Rule rule, int findingCount) {
  /** The order in which to mend them. */
  static final Comparator<Rule> WORST_FIRST =
      Comparator.comparing(Impact::of).thenComparing(Comparator.naturalOrder());

  static List<RuleCount> countByRule(List<Finding> findings) {
    Map<Rule, RuleCount> counts = new TreeMap<>(WORST_FIRST);
    for (Finding finding : findings) {
      RuleCount before = counts.get(finding.rule());
      counts.put(
          finding.rule(),
          new RuleCount(finding.rule(), before == null ? 1 : before.findingCount + 1));
    }
    return List.copyOf(counts.values());
  }

  /** The lines that end a check: a count by rule, in the order in which to mend them. */
  static String formatSummary(List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    Impact heading = null;
    for (RuleCount count : countByRule(findings)) {
      Impact harm = Impact.of(count.rule());
      if (harm != heading) {
        text.append(heading != null ? "Then " : harm == Impact.CLUTTER ? "Tidy up " : "Mend first ")
            .append(harm.description())
            .append(":\n");
        heading = harm;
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
