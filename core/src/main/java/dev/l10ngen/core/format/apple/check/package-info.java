/** What only Foundation gets wrong in a text. */
@NullMarked
package dev.l10ngen.core.format.apple.check;

import org.jspecify.annotations.NullMarked;
