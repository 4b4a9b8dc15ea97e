/** Asset catalogs, as the {@code xcassets} command and {@code @GenerateImages} see them. */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets;

import org.jspecify.annotations.NullMarked;
