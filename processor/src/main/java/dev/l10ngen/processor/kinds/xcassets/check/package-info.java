/** Holds catalogs against the code and the interface files that use them. */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets.check;

import org.jspecify.annotations.NullMarked;
