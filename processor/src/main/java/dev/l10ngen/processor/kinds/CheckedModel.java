package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Report;

/**
 * A model together with the report of its checks.
 *
 * @param model what is safe to generate from, unless the report has an error
 */
public record CheckedModel<M>(M model, Report report) {}
