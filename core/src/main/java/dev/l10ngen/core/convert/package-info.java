/** Says a table's texts in another platform's terms, and reports what that cannot say. */
@NullMarked
package dev.l10ngen.core.convert;

import org.jspecify.annotations.NullMarked;
