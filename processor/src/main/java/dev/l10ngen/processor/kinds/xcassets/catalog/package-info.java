/** Reads asset catalogs and plain folders of pictures, and describes them. */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets.catalog;

import org.jspecify.annotations.NullMarked;
