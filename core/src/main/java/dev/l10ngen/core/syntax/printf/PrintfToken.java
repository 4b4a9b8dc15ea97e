package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TextSpan;

/**
 * A token of a Foundation format string, before its arguments are numbered. Position 0 means "the
 * next argument".
 */
sealed interface PrintfToken {
  /** Literal text or a literal percent sign, which takes no argument. */
  record PlainText(Segment segment) implements PrintfToken {}

  /** A placeholder such as {@code %2$.1f}. */
  record UnresolvedPlaceholder(TextSpan span, int position, String name, PrintfSpecifier specifier)
      implements PrintfToken {}

  /** A plural variable such as {@code %#@apples@}. */
  record VariableReference(TextSpan span, int position, String variableName)
      implements PrintfToken {}

  /** A String Catalog's {@code %arg}, which shows the number that selected the variant. */
  record CountPlaceholder(TextSpan span) implements PrintfToken {}
}
