/** Builds the contexts that Handlebars and Stencil templates get for localized texts. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.context;

import org.jspecify.annotations.NullMarked;
