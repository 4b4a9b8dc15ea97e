/** TrueType and OpenType fonts, and collections of them. */
@NullMarked
package dev.l10ngen.processor.kinds.fonts;

import org.jspecify.annotations.NullMarked;
