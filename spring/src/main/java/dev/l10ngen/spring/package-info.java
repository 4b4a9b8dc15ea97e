/** Serves the texts of a generated class to Spring. */
@NullMarked
package dev.l10ngen.spring;

import org.jspecify.annotations.NullMarked;
