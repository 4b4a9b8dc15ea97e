package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;

/** A piece of a format string, before its arguments are numbered. Position 0 means "the next". */
sealed interface Token {
  /** Text or a prose percent sign, which needs no further work. */
  record Done(Segment segment) implements Token {}

  /** A placeholder such as {@code %2$.1f}. */
  record Slot(Span span, int position, String name, Specifier specifier) implements Token {}

  /** A plural variable such as {@code %#@apples@}. */
  record Reference(Span span, int position, String variable) implements Token {}

  /** {@code %arg}: the number that chose this variant. */
  record Count(Span span) implements Token {}
}
