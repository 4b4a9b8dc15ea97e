/**
 * Reproduces the accessors that earlier releases generated for texts whose arguments they misread.
 * Each is generated as deprecated next to the correct accessor, so that existing calls still
 * compile.
 */
@NullMarked
package dev.l10ngen.processor.compat;

import org.jspecify.annotations.NullMarked;
