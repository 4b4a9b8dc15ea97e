/** Writes the tables that the runtime reads. docs/table-format.md describes them. */
@NullMarked
package dev.l10ngen.core.compile;

import org.jspecify.annotations.NullMarked;
