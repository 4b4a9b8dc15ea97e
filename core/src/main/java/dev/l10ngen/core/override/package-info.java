/**
 * Reads and checks the texts that override those of a compiled class, and decides which of them
 * each reader gets.
 */
@NullMarked
package dev.l10ngen.core.override;

import org.jspecify.annotations.NullMarked;
