/**
 * Reads colour palettes (text, Android XML, JSON and macOS colour lists), and generates their
 * accessors.
 */
@NullMarked
package dev.l10ngen.processor.kinds.colors;

import org.jspecify.annotations.NullMarked;
