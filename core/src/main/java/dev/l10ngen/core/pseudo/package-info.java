/**
 * Generates pseudo-translations, which reveal hard-coded and truncated text before translation
 * starts.
 */
@NullMarked
package dev.l10ngen.core.pseudo;

import org.jspecify.annotations.NullMarked;
