/**
 * Reproduces the accessors that earlier releases generated for texts whose arguments they misread.
 * Each stays beside the correct accessor, deprecated, so that existing calls still compile.
 */
@NullMarked
package dev.l10ngen.processor.compat;

import org.jspecify.annotations.NullMarked;
