/** Holds the keys against the code that uses them. */
@NullMarked
package dev.l10ngen.core.usage;

import org.jspecify.annotations.NullMarked;
