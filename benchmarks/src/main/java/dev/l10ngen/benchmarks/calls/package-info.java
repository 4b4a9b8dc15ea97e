/** Measures the cost of one accessor call in a warm JVM, using JMH. */
@GenerateL10n("Localizable.strings")
@NullMarked
package dev.l10ngen.benchmarks.calls;

import dev.l10ngen.GenerateL10n;
import org.jspecify.annotations.NullMarked;
