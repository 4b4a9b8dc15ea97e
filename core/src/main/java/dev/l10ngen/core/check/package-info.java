/**
 * Checks the locales of a string table for problems such as missing keys, mismatched placeholders
 * and incomplete plurals.
 */
@NullMarked
package dev.l10ngen.core.check;

import org.jspecify.annotations.NullMarked;
