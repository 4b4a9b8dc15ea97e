package dev.l10ngen.processor.report;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Harm;
import dev.l10ngen.processor.findings.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How many findings one rule has. */
record RuleCount(Rule rule, int findings) {
  /** The order in which to mend them. */
  static final Comparator<Rule> WORST_FIRST =
      Comparator.comparing(Harm::of).thenComparing(Comparator.naturalOrder());

  static List<RuleCount> of(List<Finding> findings) {
    Map<Rule, RuleCount> counts = new TreeMap<>(WORST_FIRST);
    for (Finding finding : findings) {
      RuleCount before = counts.get(finding.rule());
      counts.put(
          finding.rule(), new RuleCount(finding.rule(), before == null ? 1 : before.findings + 1));
    }
    return List.copyOf(counts.values());
  }

  /** The lines that end a check: a count by rule, in the order in which to mend them. */
  static String summary(List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    Harm heading = null;
    for (RuleCount count : of(findings)) {
      Harm harm = Harm.of(count.rule());
      if (harm != heading) {
        text.append(heading != null ? "Then " : harm == Harm.CLUTTER ? "Tidy up " : "Mend first ")
            .append(harm.description())
            .append(":\n");
        heading = harm;
      }
      text.append(
          String.format(
              Locale.ROOT,
              "%,8d  %-21s %s\n",
              count.findings(),
              count.rule().id(),
              count.rule().summary()));
    }
    return text.toString();
  }
}
