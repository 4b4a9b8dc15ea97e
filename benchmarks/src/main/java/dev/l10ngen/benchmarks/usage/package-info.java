/** Measures how the search for unused and undefined keys scales with the size of an app. */
@NullMarked
package dev.l10ngen.benchmarks.usage;

import org.jspecify.annotations.NullMarked;
