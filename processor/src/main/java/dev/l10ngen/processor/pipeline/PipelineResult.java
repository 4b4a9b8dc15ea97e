package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Report;
import java.util.List;
import java.util.stream.Stream;

/**
 * The result of one run of the pipeline.
 *
 * @param jobs one result for each job, in the order of the jobs
 * @param sharedReport the findings that belong to no single job, such as undefined keys
 */
public record PipelineResult(List<JobResult> jobs, Report sharedReport) {
  /** Returns all the findings of the run. One that several jobs report is listed once. */
  public Report report() {
    return Report.merge(
        Stream.concat(jobs.stream().map(JobResult::report), Stream.of(sharedReport)).toList());
  }
}
