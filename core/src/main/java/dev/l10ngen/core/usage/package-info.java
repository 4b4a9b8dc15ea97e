/** Compares the defined keys with the app's code, to find unused and undefined keys. */
@NullMarked
package dev.l10ngen.core.usage;

import org.jspecify.annotations.NullMarked;
