/** Supports Xcode asset catalogs, for the {@code xcassets} command and {@code @GenerateImages}. */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets;

import org.jspecify.annotations.NullMarked;
