/**
 * Reads asset catalogs and plain image folders, and creates their Java class and template contexts.
 */
@NullMarked
package dev.l10ngen.processor.kinds.xcassets.catalog;

import org.jspecify.annotations.NullMarked;
