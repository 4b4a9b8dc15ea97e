/** The shape of a file format for texts, and the search for tables in any of them. */
@NullMarked
package dev.l10ngen.core.format;

import org.jspecify.annotations.NullMarked;
