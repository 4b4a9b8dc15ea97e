/** How Stencil, which is written in Swift, prints, tests and looks into values. */
@NullMarked
package dev.l10ngen.processor.emit.stencil.value;

import org.jspecify.annotations.NullMarked;
