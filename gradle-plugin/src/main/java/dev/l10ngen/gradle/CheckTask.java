package dev.l10ngen.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.job.Discovery;
import dev.l10ngen.processor.job.Inspection;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputFile;

/** Runs every check on the texts, with the code that uses them. */
@CacheableTask
public abstract class CheckTask extends TextsTask {
  /** For Gradle. */
  public CheckTask() {}

  /** The code. */
  @Nested
  public abstract CodeFolders getCode();

  /** Whether the names are folders to search, rather than the texts themselves. */
  @Input
  public abstract Property<Boolean> getSearching();

  /** A page with every finding. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  @Override
  Report run() throws Refusal {
    Workspace workspace = Workspace.of(getChecks().parse(getCode().paths()));
    Request request = request(Optional.empty(), List.of());
    List<Job> jobs =
        getSearching().get()
            ? Discovery.below(request.inputs(), request.options(), List.of(Kinds.USUAL), workspace)
                .value()
            : List.of(new Job(Kinds.USUAL, request));
    Report report = Inspection.run(new Outcome<>(jobs, List.of()), workspace);
    if (getCode().getShared().get() && workspace.settings().reports(Rule.UNUSED_KEY)) {
      report = report.plus(Report.note(CodeFolders.SHARED));
    }
    Path page = getReport().get().getAsFile().toPath();
    AtomicFile.write(page, ReportFormat.HTML.write(report, getChecks().home()).getBytes(UTF_8));
    return report.findings().isEmpty()
        ? report
        : report.plus(Report.note(ConsoleReport.pointerTo(page)));
  }
}
