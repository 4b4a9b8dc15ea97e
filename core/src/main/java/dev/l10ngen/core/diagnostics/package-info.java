/**
 * The types in which every layer reports problems to the user: findings, their rules and
 * severities, and positions in input files.
 */
@NullMarked
package dev.l10ngen.core.diagnostics;

import org.jspecify.annotations.NullMarked;
