/** The shape that every kind of resource has. Each kind is a package below. */
@NullMarked
package dev.l10ngen.processor.kinds;

import org.jspecify.annotations.NullMarked;
