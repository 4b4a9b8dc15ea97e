/** Any files, of which only the names are read. */
@NullMarked
package dev.l10ngen.processor.kinds.files;

import org.jspecify.annotations.NullMarked;
