/** Measures the time and memory that a new JVM needs to load the texts of a large app. */
@NullMarked
package dev.l10ngen.benchmarks.loading;

import org.jspecify.annotations.NullMarked;
