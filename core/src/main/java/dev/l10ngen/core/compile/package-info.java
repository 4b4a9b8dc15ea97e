/**
 * Compiles string tables to the binary files that the runtime reads.
 * docs/contributing/table-format.md describes their format.
 */
@NullMarked
package dev.l10ngen.core.compile;

import org.jspecify.annotations.NullMarked;
