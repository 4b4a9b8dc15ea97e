/** The placeholders of printf, with plural variables, and percent signs that are neither. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.printf;

import org.jspecify.annotations.NullMarked;
