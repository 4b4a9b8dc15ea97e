/** The filters of Stencil and StencilSwiftKit. */
@NullMarked
package dev.l10ngen.processor.emit.stencil.filter;

import org.jspecify.annotations.NullMarked;
