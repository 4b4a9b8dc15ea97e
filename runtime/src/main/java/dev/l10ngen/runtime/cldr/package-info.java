/**
 * Locale matching, plural rules and number symbols, based on Unicode's CLDR data. This package is
 * shared with the processor, and is not part of the API.
 */
@NullMarked
package dev.l10ngen.runtime.cldr;

import org.jspecify.annotations.NullMarked;
