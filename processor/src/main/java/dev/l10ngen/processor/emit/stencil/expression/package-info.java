/**
 * Parses and evaluates the expressions in Stencil tags: variables, filters, ranges and conditions.
 */
@NullMarked
package dev.l10ngen.processor.emit.stencil.expression;

import org.jspecify.annotations.NullMarked;
