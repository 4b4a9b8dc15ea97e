/** Rewrites Apple's files, and keeps every text and comment. */
@NullMarked
package dev.l10ngen.core.format.apple.write;

import org.jspecify.annotations.NullMarked;
