/** Renders Handlebars templates, within limits. */
@NullMarked
package dev.l10ngen.processor.emit.handlebars;

import org.jspecify.annotations.NullMarked;
