/** Decides which files below the source folders belong to a project, and reads them as text. */
@NullMarked
package dev.l10ngen.core.usage.files;

import org.jspecify.annotations.NullMarked;
