/** Rewrites the user's code to call the accessors. */
@NullMarked
package dev.l10ngen.processor.migrate;

import org.jspecify.annotations.NullMarked;
