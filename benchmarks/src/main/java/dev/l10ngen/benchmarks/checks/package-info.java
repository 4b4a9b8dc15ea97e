/** Measures the time that the checks add to a compilation. */
@NullMarked
package dev.l10ngen.benchmarks.checks;

import org.jspecify.annotations.NullMarked;
