/** Reads Core Data models, and builds the template contexts for their managed object classes. */
@NullMarked
package dev.l10ngen.processor.kinds.coredata;

import org.jspecify.annotations.NullMarked;
