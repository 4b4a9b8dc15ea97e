package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.report.Report;

/** A model that is fit to generate from, unless the report has an error. */
public record Checked<M>(M model, Report report) {
  public Checked<M> plus(Report more) {
    return new Checked<>(model, report.plus(more));
  }
}
