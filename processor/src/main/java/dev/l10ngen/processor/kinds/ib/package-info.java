/** Reads Interface Builder storyboards, and generates accessors for their scenes and segues. */
@NullMarked
package dev.l10ngen.processor.kinds.ib;

import org.jspecify.annotations.NullMarked;
