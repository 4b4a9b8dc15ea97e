package dev.l10ngen.processor.pipeline;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.processor.kinds.ResourceKind;
import java.util.Optional;

/** A job whose inputs have been read. The model is empty if they could not be read at all. */
record ReadJob<M>(Job job, ResourceKind<M> kind, Outcome<Optional<M>> outcome) {
  Optional<Outcome<M>> model() {
    return outcome.value().map(model -> new Outcome<>(model, outcome.findings()));
  }
}
