/** What only Foundation gets wrong in a text. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.apple.check;

import org.jspecify.annotations.NullMarked;
