/** What stands inside a Stencil tag: variables, filters, ranges and conditions. */
@NullMarked
package dev.l10ngen.processor.emit.stencil.expression;

import org.jspecify.annotations.NullMarked;
