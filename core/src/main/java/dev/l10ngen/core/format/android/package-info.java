/** Android's resource files: where they lie, and how aapt2 reads them. */
@NullMarked
package dev.l10ngen.core.format.android;

import org.jspecify.annotations.NullMarked;
