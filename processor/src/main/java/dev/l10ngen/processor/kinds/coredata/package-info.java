/** Core Data models. */
@NullMarked
package dev.l10ngen.processor.kinds.coredata;

import org.jspecify.annotations.NullMarked;
