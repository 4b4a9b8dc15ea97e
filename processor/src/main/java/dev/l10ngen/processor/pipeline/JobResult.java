package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.processor.emit.GeneratedOutput;
import java.util.List;
import java.util.Optional;

/**
 * The result of one job in the pipeline.
 *
 * @param read the model as it was read, which is empty if the inputs could not be read at all
 * @param outputs the files to write; after an error, only the Java source
 * @param report the findings of this job alone, at their final severities
 */
public record JobResult(
    Job job, Outcome<? extends Optional<?>> read, List<GeneratedOutput> outputs, Report report) {
  /** Returns the model as it was read, for a caller that knows the job's kind. */
  public <M> Optional<Outcome<M>> model(Class<M> type) {
    return read.value().map(model -> new Outcome<>(type.cast(model), read.findings()));
  }
}
