/**
 * Java's {@code .properties} bundles: where their files lie, and how they are read and rewritten.
 */
@NullMarked
package dev.l10ngen.core.format.properties;

import org.jspecify.annotations.NullMarked;
