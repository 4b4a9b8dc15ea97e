/** The timing, file and report utilities that all benchmark suites share. */
@NullMarked
package dev.l10ngen.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
