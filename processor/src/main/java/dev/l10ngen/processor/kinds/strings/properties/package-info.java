/**
 * Java's {@code .properties} bundles: where their files lie, and how they are read and rewritten.
 */
@NullMarked
package dev.l10ngen.processor.kinds.strings.properties;

import org.jspecify.annotations.NullMarked;
