/**
 * Prints values, compares them and resolves their members as Stencil does, which is written in
 * Swift.
 */
@NullMarked
package dev.l10ngen.processor.emit.stencil.value;

import org.jspecify.annotations.NullMarked;
