/** A reader for each of Apple's files, all into the same model. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.apple.read;

import org.jspecify.annotations.NullMarked;
