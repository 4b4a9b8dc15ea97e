/**
 * Benchmarks that compare L10nGen with its alternatives, which the code calls peers. The results
 * are in docs/performance.md.
 */
@NullMarked
package dev.l10ngen.benchmarks;

import org.jspecify.annotations.NullMarked;
