/**
 * Writes Apple's localization files. It converts tables to them, and sorts or removes the entries
 * of existing files while preserving the remaining texts and comments.
 */
@NullMarked
package dev.l10ngen.core.format.apple.write;

import org.jspecify.annotations.NullMarked;
