/** Turns keys into named accessors, and writes the Java class that holds them. */
@NullMarked
package dev.l10ngen.core.accessors;

import org.jspecify.annotations.NullMarked;
