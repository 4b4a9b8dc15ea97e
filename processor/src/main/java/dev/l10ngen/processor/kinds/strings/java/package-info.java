/** Generates the Java class with the typed accessors for localized texts. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.java;

import org.jspecify.annotations.NullMarked;
