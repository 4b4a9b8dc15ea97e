/** Reads {@code .strings}, {@code .stringsdict} and {@code .xcstrings} files into table entries. */
@NullMarked
package dev.l10ngen.core.format.apple.read;

import org.jspecify.annotations.NullMarked;
