/** What a run produces, and how it reaches the disk without harming what is there. */
@NullMarked
package dev.l10ngen.processor.emit;

import org.jspecify.annotations.NullMarked;
