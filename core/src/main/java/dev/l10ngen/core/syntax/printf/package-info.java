/**
 * Parses and writes printf-style format strings, both Foundation's (with plural variables) and
 * those of {@code String.format}, and distinguishes placeholders from literal percent signs.
 */
@NullMarked
package dev.l10ngen.core.syntax.printf;

import org.jspecify.annotations.NullMarked;
