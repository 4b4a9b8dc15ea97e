/**
 * Finds missing and unused assets by comparing catalogs with the app's code and interface files.
 */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets.check;

import org.jspecify.annotations.NullMarked;
