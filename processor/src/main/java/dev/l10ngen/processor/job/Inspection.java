package dev.l10ngen.processor.job;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks several jobs in every locale, and makes one report of them. */
public final class Inspection {
  private Inspection() {}

  public static Report run(Outcome<List<Job>> jobs, Workspace workspace) throws Refusal {
    Map<String, List<Job>> byKind = new LinkedHashMap<>();
    jobs.value()
        .forEach(
            job ->
                byKind.computeIfAbsent(job.kind().command(), unused -> new ArrayList<>()).add(job));
    List<Report> parts = new ArrayList<>(List.of(Report.of(jobs.findings())));
    byKind.values().forEach(alike -> check(alike.get(0).kind().load(), alike, workspace, parts));
    Report report = Report.sum(parts);
    return report.withFindings(workspace.settings().baseline().settle(report.findings()));
  }

  private static <M> void check(
      Kind<M> kind, List<Job> jobs, Workspace workspace, List<Report> parts) {
    List<Outcome<M>> models = new ArrayList<>();
    for (Job job : jobs) {
      Request request = job.request().with(job.request().options().with(Options.ALL_LOCALES, true));
      try {
        Outcome<M> read = kind.read(request, workspace);
        models.add(read);
        parts.add(kind.check(read, request, workspace).report());
      } catch (Refusal refusal) {
        parts.add(Report.of(List.of(refusal.finding())));
      }
    }
    parts.add(kind.undefined(models, workspace));
  }
}
