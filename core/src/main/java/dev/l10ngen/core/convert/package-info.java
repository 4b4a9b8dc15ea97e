/**
 * Converts a table's texts to another platform's syntax, and reports what that platform cannot
 * express.
 */
@NullMarked
package dev.l10ngen.core.convert;

import org.jspecify.annotations.NullMarked;
