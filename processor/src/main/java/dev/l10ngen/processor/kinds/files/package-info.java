/** Supports the {@code files} command, which generates accessors from the names of any files. */
@NullMarked
package dev.l10ngen.processor.kinds.files;

import org.jspecify.annotations.NullMarked;
