/** Apple's {@code .strings}, {@code .stringsdict} and {@code .xcstrings}, and their folders. */
@NullMarked
package dev.l10ngen.core.format.apple;

import org.jspecify.annotations.NullMarked;
