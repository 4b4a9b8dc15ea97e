/** Checks for placeholders that Apple's Foundation framework would misread or crash on. */
@NullMarked
package dev.l10ngen.core.format.apple.check;

import org.jspecify.annotations.NullMarked;
