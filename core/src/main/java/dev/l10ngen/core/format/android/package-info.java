/** Finds Android's string resource files, reads them as aapt2 does, and writes them. */
@NullMarked
package dev.l10ngen.core.format.android;

import org.jspecify.annotations.NullMarked;
