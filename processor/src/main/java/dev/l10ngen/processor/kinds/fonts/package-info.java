/** Reads TrueType and OpenType fonts and font collections, and generates their accessors. */
@NullMarked
package dev.l10ngen.processor.kinds.fonts;

import org.jspecify.annotations.NullMarked;
