/** Finds what is wrong across a table's locales. */
@NullMarked
package dev.l10ngen.core.check;

import org.jspecify.annotations.NullMarked;
