package dev.l10ngen.processor.job;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks several jobs, and makes one report of them. */
public final class Inspection {

  private Inspection() {}

  public static Report run(Outcome<List<Job>> jobs, Workspace workspace) throws Refusal {
    Report report = Report.of(jobs.findings());
    Map<String, Set<String>> unknownToAll = new HashMap<>();
    for (Job job : jobs.value()) {
      Report own = job.check(workspace);
      Set<String> unknown =
          own.findings().stream()
              .filter(Inspection::isUnknownName)
              .map(Inspection::identity)
              .collect(Collectors.toSet());
      unknownToAll.computeIfAbsent(job.kind().command(), unused -> unknown).retainAll(unknown);
      report = report.plus(own);
    }
    // A name in code is unknown only if no job of its kind knows it.
    Set<String> unreported = new HashSet<>();
    unknownToAll.values().forEach(unreported::addAll);
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : report.findings()) {
      if (!isUnknownName(finding) || unreported.remove(identity(finding))) {
        findings.add(finding);
      }
    }
    return report.withFindings(workspace.settings().baseline().settle(findings));
  }

  private static boolean isUnknownName(Finding finding) {
    return finding.rule() == Rule.UNDEFINED_KEY || finding.rule() == Rule.MISSING_ASSET;
  }

  private static String identity(Finding finding) {
    return finding.rule() + " " + finding.position() + " " + finding.key();
  }
}
