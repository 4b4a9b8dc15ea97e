/** Measures what the processor adds to a whole run of javac. */
@NullMarked
package dev.l10ngen.benchmarks.compiling;

import org.jspecify.annotations.NullMarked;
