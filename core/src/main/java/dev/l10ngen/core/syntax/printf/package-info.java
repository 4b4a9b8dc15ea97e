/** The placeholders of printf, with plural variables, and percent signs that are neither. */
@NullMarked
package dev.l10ngen.core.syntax.printf;

import org.jspecify.annotations.NullMarked;
