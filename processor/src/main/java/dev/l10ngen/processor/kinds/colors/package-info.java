/** Palettes: text, Android XML, JSON and macOS colour lists. */
@NullMarked
package dev.l10ngen.processor.kinds.colors;

import org.jspecify.annotations.NullMarked;
