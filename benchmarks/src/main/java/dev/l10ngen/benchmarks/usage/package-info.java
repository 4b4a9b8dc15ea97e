/** The cost of holding keys against code, as an app grows. */
@NullMarked
package dev.l10ngen.benchmarks.usage;

import org.jspecify.annotations.NullMarked;
