/**
 * The resource kind for localized texts. It connects the readers and checks of the module {@code
 * core} to the Java generator and the templates.
 */
@NullMarked
package dev.l10ngen.processor.kinds.strings;

import org.jspecify.annotations.NullMarked;
