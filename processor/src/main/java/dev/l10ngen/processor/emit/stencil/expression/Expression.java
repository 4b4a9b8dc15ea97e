package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.Truth;
import org.jspecify.annotations.Nullable;

/** Something that has a value, or none. */
public interface Expression {
  @Nullable Object value(Variables variables);

  default boolean holds(Variables variables) {
    return Truth.of(value(variables));
  }
}
