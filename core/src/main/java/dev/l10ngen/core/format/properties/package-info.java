/** Finds, reads and rewrites Java's {@code .properties} resource bundles. */
@NullMarked
package dev.l10ngen.core.format.properties;

import org.jspecify.annotations.NullMarked;
