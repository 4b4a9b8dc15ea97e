/**
 * Finds templates and their partials, and defines the values that a template context can contain.
 */
@NullMarked
package dev.l10ngen.processor.emit.template;

import org.jspecify.annotations.NullMarked;
