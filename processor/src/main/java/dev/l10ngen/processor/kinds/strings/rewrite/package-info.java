/** Rewrites the user's code to call the accessors. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.rewrite;

import org.jspecify.annotations.NullMarked;
