/** Chooses the names and parameters of the accessors that are generated for keys. */
@NullMarked
package dev.l10ngen.core.accessors;

import org.jspecify.annotations.NullMarked;
