/** Apple's {@code .strings}, {@code .stringsdict} and {@code .xcstrings}, and their folders. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.apple;

import org.jspecify.annotations.NullMarked;
