/** A reader for each of Apple's files, all into the same model. */
@NullMarked
package dev.l10ngen.core.format.apple.read;

import org.jspecify.annotations.NullMarked;
