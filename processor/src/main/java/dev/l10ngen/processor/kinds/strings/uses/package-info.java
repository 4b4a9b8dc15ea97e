/** Holds the keys against the code that uses them. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.uses;

import org.jspecify.annotations.NullMarked;
