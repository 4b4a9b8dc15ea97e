/** Makes the texts of a generated class available to Spring as a {@code MessageSource}. */
@NullMarked
package dev.l10ngen.spring;

import org.jspecify.annotations.NullMarked;
