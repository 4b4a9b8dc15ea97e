/**
 * Supports Apple's localization files ({@code .strings}, {@code .stringsdict} and {@code
 * .xcstrings}): finds a table's files in {@code .lproj} folders and merges them.
 */
@NullMarked
package dev.l10ngen.core.format.apple;

import org.jspecify.annotations.NullMarked;
