package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TextSpan;

/** A piece of a format string, before its arguments are numbered. Position 0 means "the next". */
sealed interface PrintfToken {
  /** Text or a prose percent sign, which needs no further work. */
  record PlainText(Segment segment) implements PrintfToken {}

  /** A placeholder such as {@code %2$.1f}. */
  record UnresolvedPlaceholder(TextSpan span, int position, String name, PrintfSpecifier specifier)
      implements PrintfToken {}

  /** A plural variable such as {@code %#@apples@}. */
  record VariableReference(TextSpan span, int position, String variableName)
      implements PrintfToken {}

  /** {@code %arg}: the number that chose this variant. */
  record CountPlaceholder(TextSpan span) implements PrintfToken {}
}
