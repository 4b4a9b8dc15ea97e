/** Finds templates and their partials, and says what their context is made of. */
@NullMarked
package dev.l10ngen.processor.emit.template;

import org.jspecify.annotations.NullMarked;
