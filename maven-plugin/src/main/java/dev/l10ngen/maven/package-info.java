/**
 * The Maven plugin, which forces a recompilation when a file that the processor read has changed.
 */
@NullMarked
package dev.l10ngen.maven;

import org.jspecify.annotations.NullMarked;
