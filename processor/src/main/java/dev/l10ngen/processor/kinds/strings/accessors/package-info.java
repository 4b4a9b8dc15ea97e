/** Turns keys into named accessors, and writes the Java class that holds them. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.accessors;

import org.jspecify.annotations.NullMarked;
