/** The scenes and segues of storyboards. */
@NullMarked
package dev.l10ngen.processor.kinds.ib;

import org.jspecify.annotations.NullMarked;
