package dev.l10ngen.processor.kinds;

import dev.l10ngen.core.diagnostics.Report;

/**
 * A model together with the report of its checks.
 *
 * @param model the model that is safe to generate code from, unless the report contains an error
 */
public record CheckedModel<M>(M model, Report report) {}
